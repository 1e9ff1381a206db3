export const schedulerLessons = {};
