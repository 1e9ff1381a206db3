export const generationLessons = {};
