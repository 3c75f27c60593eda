/** Makes a function that gives an element a class or takes it away. It touches the page only for a change. */
export function classSwitch(element: Element, name: string): (isOn: boolean) => void {
  let wasOn: boolean | undefined;
  return (isOn) => {
    if (isOn !== wasOn) wasOn = element.classList.toggle(name, isOn);
  };
}
