/** Reads an element that must exist, so that a wrong index fails here and not far away. */
export function at<Element>(array: ArrayLike<Element>, index: number): Element {
  const element = array[index];
  if (element === undefined) throw new RangeError(`No element ${index} among ${array.length}`);
  return element;
}

/** Binary search: how many leading elements pass a test that is true first and false after. */
export function countWhile<Element>(
  sorted: ArrayLike<Element>,
  passes: (element: Element) => boolean,
): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(at(sorted, middle))) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function exchange(array: unknown[], first: number, second: number): void {
  const held = array[first];
  array[first] = array[second];
  array[second] = held;
}
