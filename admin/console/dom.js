const SVG = 'http://www.w3.org/2000/svg';

/** An element. Strings among its children become text, and `onclick` and the like become listeners. */
export function html(tag, attributes, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes, ...children) {
  return filled(document.createElementNS(SVG, tag), attributes, children);
}

/** Replaces what `container` shows. Focus and open details carry over, by their `data-key`. */
export function show(container, ...children) {
  const focused = container.contains(document.activeElement) && document.activeElement.dataset.key;
  const opened = [...container.querySelectorAll('[open] > summary')].map(
    ({ dataset }) => dataset.key,
  );

  container.replaceChildren(...present(children));

  for (const element of container.querySelectorAll('[data-key]')) {
    if (opened.includes(element.dataset.key)) element.parentElement.open = true;
    if (element.dataset.key === focused) element.focus({ preventScroll: true });
  }
}

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  element.append(...present(children));
  return element;
}

function present(children) {
  return children.flat(Infinity).filter((child) => child !== false && child != null);
}
