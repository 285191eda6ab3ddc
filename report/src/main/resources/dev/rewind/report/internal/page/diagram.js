
// Opens a composite's own diagram on a click, and leads back through a trail of names.
(() => {
  "use strict";
  const diagram = document.querySelector(".diagram");
  if (!diagram) return;
  const sheets = [...diagram.querySelectorAll(".sheet")];
  const trail = diagram.querySelector(".trail");
  const zoom = diagram.querySelector(".zoom");

  function show(path) {
    const { sheet } = path[path.length - 1];
    sheets.forEach((each, index) => { each.hidden = index !== sheet; });
    trail.replaceChildren(...path.map((step, index) => Object.assign(document.createElement("button"), {
      textContent: step.name,
      disabled: index === path.length - 1,
      onclick: () => show(path.slice(0, index + 1)),
    })));
    sheets[sheet].onclick = sheets[sheet].onkeydown = (event) => {
      const composite = event.target.closest("[data-opens]");
      if (composite && (event.type === "click" || event.key === "Enter")) {
        show([...path, { sheet: Number(composite.dataset.opens), name: composite.dataset.name }]);
        trail.scrollIntoView({ block: "nearest" });
      }
    };
    offerZoom();
  }

  function offerZoom() {
    const sheet = sheets.find((each) => !each.hidden);
    zoom.hidden = sheet.firstElementChild.viewBox.baseVal.width <= sheet.clientWidth;
  }

  zoom.onclick = () => { zoom.textContent = diagram.classList.toggle("full-size") ? "Fit to page" : "Full size"; };
  addEventListener("resize", offerZoom);
  show([{ sheet: 0, name: trail.textContent }]);
})();
