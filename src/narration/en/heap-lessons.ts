export const heapLessons = {};
