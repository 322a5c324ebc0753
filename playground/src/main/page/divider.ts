import { byId } from "./dom.ts";

const [LEAST, MOST, KEY_STEP] = [15, 85, 5];

/**
 * Lets a divider be dragged, or moved with the arrow keys. The share of its parent that lies before
 * it goes to the style sheet as `--share`.
 */
export function setUpDivider(id: string): void {
  const divider = byId(id, HTMLElement);
  const parent = divider.parentElement ?? divider;
  const isUpright = divider.ariaOrientation === "vertical";
  const moveTo = (percent: number) => {
    const share = Math.round(Math.min(MOST, Math.max(LEAST, percent)));
    divider.ariaValueNow = String(share);
    parent.style.setProperty("--share", String(share));
  };
  divider.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    divider.setPointerCapture(event.pointerId);
    const [share, { width, height }] = [
      Number(divider.ariaValueNow),
      parent.getBoundingClientRect(),
    ];
    divider.onpointermove = ({ clientX, clientY }) => {
      const part = isUpright
        ? (clientX - event.clientX) / width
        : (clientY - event.clientY) / height;
      moveTo(share + 100 * part);
    };
  });
  divider.addEventListener("lostpointercapture", () => {
    divider.onpointermove = null;
  });
  divider.addEventListener("keydown", (event) => {
    const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (direction !== undefined) {
      event.preventDefault();
      moveTo(Number(divider.ariaValueNow) + direction * KEY_STEP);
    }
  });
  moveTo(Number(divider.ariaValueNow));
}
