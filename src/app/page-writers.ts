// A drag writes to the page in every frame. These touch it only for a change.

/** Makes a function that gives an element a class or takes it away. */
export function classSwitch(element: Element, name: string): (isOn: boolean) => void {
  let wasOn: boolean | undefined;
  return (isOn) => {
    if (isOn !== wasOn) wasOn = element.classList.toggle(name, isOn);
  };
}

/** Empties an element, and makes a function that writes its text. */
export function textWriter(element: Element): (words: string) => void {
  const node = new Text();
  element.replaceChildren(node);
  let written = '';
  return (words) => {
    if (words !== written) node.data = written = words;
  };
}
