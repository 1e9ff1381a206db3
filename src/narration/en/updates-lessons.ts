export const updatesLessons = {};
