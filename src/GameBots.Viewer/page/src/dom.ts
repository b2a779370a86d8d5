export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`The page has no ${id}.`);
  return element;
}

/** Strings become text nodes, so a name or a line of chat is never read as markup. */
export function make<K extends keyof HTMLElementTagNameMap>(tag: K, ...content: (string | Node)[]): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  element.append(...content);
  return element;
}

export function tinted<T extends HTMLElement>(element: T, color: number): T {
  element.style.color = `#${color.toString(16).padStart(6, "0")}`;
  return element;
}

const shown = new WeakMap<HTMLElement, string>();

/** Rebuilds an element only when its data has changed, which keeps selections and clicks in it alive. */
export function fill<T>(element: HTMLElement, data: T, build: (data: T) => (string | Node)[]): boolean {
  const key = JSON.stringify(data);
  if (shown.get(element) === key) return false;
  shown.set(element, key);
  element.replaceChildren(...build(data));
  return true;
}

export function clockText(seconds: number, decimals = 0): string {
  const rounded = Math.floor(seconds * 10 ** decimals + 1e-6) / 10 ** decimals;
  return `${Math.floor(rounded / 60)}:${(rounded % 60).toFixed(decimals).padStart(decimals ? decimals + 3 : 2, "0")}`;
}

/** DoubleJump becomes "double jump". */
export const words = (name: string) => name.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
