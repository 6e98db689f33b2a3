// Draws the figures that plots.py describes. Text goes in as textContent, and never as markup.
const AXIS = { gridcolor: "#edf0f4", zerolinecolor: "#8a94a1", title: { standoff: 10, font: { size: 12, color: "#5b6675" } } };
const TEMPLATE = {
  layout: {
    margin: { t: 22, r: 12, b: 45, l: 55 },
    font: { family: "system-ui, sans-serif", size: 11, color: "#1c2430" },
    legend: { orientation: "h", yref: "container", y: 0, yanchor: "bottom", traceorder: "normal" },
    hoverlabel: { namelength: -1 },
    xaxis: AXIS,
    yaxis: AXIS,
  },
  data: { scatter: [{ line: { width: 1.6 } }] },
};
const CONFIG = { responsive: true, displaylogo: false, showSendToCloud: false, modeBarButtonsToRemove: ["select2d", "lasso2d"] };
const DRAWN_AT_ONCE = 60; // later figures wait until they are scrolled to
let framesMade = 0;

function add(parent, tag, properties = {}) {
  return Object.assign(parent.appendChild(document.createElement(tag)), properties);
}

function fill(menu, values, chosen) {
  menu.replaceChildren(...values.map((value) => new Option(value, value, false, value === chosen)));
}

/** About how many, so that a long legend does not squeeze its figure. */
function legendRows(data, width) {
  const lengths = data.filter((each) => each.showlegend !== false).map((each) => 50 + 6.5 * (each.name ?? "").length);
  const columns = Math.max(Math.floor((width - 70) / Math.max(...lengths)), 1);
  return Math.min(Math.ceil(lengths.length / columns), 10);
}

/** A place for one figure. If it is given several, menus choose among them. */
class Frame {
  constructor(container, views, isWide, onPoint) {
    const element = add(container, "figure", { className: isWide ? "wide" : "" });
    const head = add(element, "div");
    this.caption = add(head, "figcaption");
    this.note = add(head, "p", { className: "note" });
    this.controls = add(head, "div", { className: "controls" });
    this.area = add(element, "div");
    this.area.style.height = `${views[0].layout.height ?? 380}px`;
    Object.assign(this, { views, onPoint, view: views[0] });
  }

  start(atOnce) {
    if (atOnce) return this.show(this.view);
    this.caption.textContent = this.view.title;
    const watcher = new IntersectionObserver((seen) => {
      if (!seen.some((each) => each.isIntersecting)) return;
      watcher.disconnect();
      this.show(this.view);
    }, { rootMargin: "800px" });
    watcher.observe(this.area);
  }

  show(view) {
    this.view = view;
    this.caption.textContent = view.title;
    this.note.textContent = view.note ?? "";
    this.offer();
    const { data, layout } = structuredClone({ data: view.data, layout: view.layout }); // Plotly writes to them
    const height = layout.height ?? 340 + 19 * legendRows(data, this.area.clientWidth);
    this.area.style.height = `${height}px`; // when the window changes, Plotly fills what it is given
    Plotly.newPlot(this.area, data, { template: TEMPLATE, ...layout, height }, CONFIG);
    this.area.on("plotly_click", ({ points: [point] }) => this.onPoint(point.hovertext ?? point.y));
  }

  /** Each menu lists what is left by the menus before it. */
  offer() {
    let views = this.views;
    this.menus ??= Object.keys(this.view.choice ?? {}).map((name) => {
      const menu = add(add(this.controls, "label", { textContent: `${name} ` }), "select", { name });
      menu.onchange = () => this.choose({ ...this.view.choice, [name]: menu.value });
      return menu;
    });
    for (const menu of this.menus) {
      const chosen = this.view.choice[menu.name];
      fill(menu, [...new Set(views.map((each) => each.choice[menu.name]))], chosen);
      menu.parentNode.hidden = menu.length < 2;
      views = views.filter((each) => each.choice[menu.name] === chosen);
    }
  }

  choose(choice) {
    let views = this.views;
    for (const { name } of this.menus) {
      const matching = views.filter((each) => each.choice[name] === choice[name]);
      if (matching.length) views = matching;
    }
    this.show(views[0]);
  }
}

/** Also one that would stand beside a gap: the last of an odd number of narrow figures in a row. */
function isWide(groups, place) {
  const narrow = (each) => each && !each[0].wide;
  const before = place - 1 - groups.slice(0, place).findLastIndex((each) => !narrow(each));
  return !narrow(groups[place]) || (before % 2 === 0 && !narrow(groups[place + 1]));
}

function draw(container, groups, onPoint, atOnce = false) {
  container.querySelectorAll(".js-plotly-plot").forEach(Plotly.purge);
  container.replaceChildren();
  const frames = groups.map((views, place) => new Frame(container, views, isWide(groups, place), onPoint));
  for (const frame of frames) frame.start(framesMade++ < DRAWN_AT_ONCE || atOnce); // only now are the widths known
  return frames;
}

/** The runs' own figures, as archive.py packed them. `use` is called at once if the run's block is open. */
function archiveOf({ blocks, sizes }, ranked) {
  const places = new Map();
  sizes.forEach((size, block) => {
    for (let place = 0; place < size; place++) places.set(ranked[places.size], [block, place]);
  });
  async function inflate(text) {
    const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
  }
  async function read(name, use) {
    const [block, place] = places.get(name);
    if (typeof blocks[block] === "string") blocks[block] = await inflate(blocks[block]);
    const { runs, lists } = blocks[block];
    for (const trace of runs[place].figures.flatMap((each) => each.data)) {
      if (typeof trace.x === "number") trace.x = lists[trace.x];
    }
    use(runs[place]);
  }
  return { names: [...places.keys()], has: (name) => places.has(name), read };
}

/** Lets the reader choose which runs the figures in these frames draw. */
function offerOverlay(container, frames, archive) {
  const originals = frames.map((frame) => frame.view);
  const [{ runs, layout: { colorway } }] = originals;
  const chosen = new Map(runs.map((name, place) => [name, {
    colour: colorway[place],
    traces: originals.map((each) => each.data[place]),
  }]));
  const controls = Object.assign(document.createElement("div"), { className: "controls overlay" });
  container.before(controls);
  const menu = add(controls, "select", { ariaLabel: "Overlay a run" });
  fill(menu, ["Overlay a run…", ...archive.names]);

  function list() {
    controls.replaceChildren(menu);
    for (const [name, { colour }] of chosen) {
      const chip = add(controls, "button", { className: "chip", textContent: name, title: "Remove" });
      chip.style.borderLeftColor = colour;
      chip.onclick = () => chosen.delete(name) && redraw();
    }
  }
  function redraw() {
    list();
    frames.forEach((frame, place) => {
      const drawn = [...chosen.values()].filter((each) => each.traces[place]);
      const own = drawn.map(({ colour, traces }) => ({ ...traces[place], line: { color: colour }, marker: { color: colour } }));
      const coarse = drawn.some((each) => each.isSketch) ? " Overlaid runs may be drawn at fewer rows." : "";
      const original = originals[place];
      frame.show({ ...original, note: (original.note ?? "") + coarse, data: [...own, ...original.data.slice(runs.length)] });
    });
  }
  menu.onchange = () => {
    const name = menu.value;
    menu.selectedIndex = 0;
    if (!archive.has(name) || chosen.has(name)) return;
    archive.read(name, ({ figures }) => {
      const taken = [...chosen.values()].map((each) => each.colour);
      const traces = originals.map(({ overlay }) => figures.find((each) => each.overlay === overlay)?.data[0]);
      chosen.set(name, {
        colour: colorway.find((each) => !taken.includes(each)) ?? colorway[chosen.size % colorway.length],
        traces,
        isSketch: traces[0]?.x.length < 0.9 * originals[0].data[0].x.length,
      });
      redraw();
    });
  };
  list();
}

/** Fills the part that shows one run, and gives the function that opens a run there. */
function offerRuns(part, archive, isAlone) {
  const menu = part.querySelector("select");
  fill(menu, archive.names);
  const show = (atOnce) => {
    const name = menu.value;
    return archive.read(name, ({ settings, warnings, figures }) => {
      if (name !== menu.value) return; // another was chosen meanwhile
      part.querySelector("code").textContent = `runs/${name}/  ${settings}`;
      Object.assign(part.querySelector(".alert"), { textContent: warnings, hidden: !warnings });
      const shown = figures.filter((each) => !(isAlone && each.overlay));
      draw(part.querySelector(".figures"), shown.map((each) => [each]), () => {}, atOnce);
    });
  };
  menu.onchange = () => show(true);
  show(false);
  return (name) => {
    if (!archive.has(name)) return;
    menu.value = name;
    show(true).then(() => part.scrollIntoView());
  };
}

function sortBy(heading) {
  const body = heading.closest("table").tBodies[0];
  const [column, isWorded] = [heading.cellIndex, "worded" in heading.dataset];
  const ascending = heading.ariaSort ? heading.ariaSort === "descending" : isWorded;
  for (const other of heading.parentNode.cells) other.ariaSort = null;
  heading.ariaSort = ascending ? "ascending" : "descending";
  const [sign, words] = [ascending ? 1 : -1, new Intl.Collator("en", { numeric: true })];
  const number = (cell) => Number(cell.dataset.v?.replace("inf", "Infinity"));
  const compare = (a, b) => {
    if (isWorded) return sign * words.compare(a.textContent, b.textContent);
    const [x, y] = [number(a), number(b)];
    return isNaN(x) || isNaN(y) ? isNaN(x) - isNaN(y) : sign * (x - y); // undefined values come last
  };
  body.append(...[...body.rows].sort((a, b) => compare(a.cells[column], b.cells[column])));
}

function offerFilter(table) {
  const rows = [...table.tBodies[0].rows];
  if (rows.length < 25) return;
  const box = Object.assign(document.createElement("input"), { type: "search", placeholder: "Filter by name" });
  table.parentNode.before(box);
  box.oninput = () => {
    const words = box.value.toLowerCase().split(/\s+/);
    for (const row of rows) row.hidden = !words.every((word) => nameOf(row).toLowerCase().includes(word));
  };
}

function nameOf(row) {
  return (row.dataset.name ??= row.cells[0].firstChild?.textContent ?? "");
}

/** A long name then breaks between its words, and not inside a number. */
function allowBreaks(row) {
  const parts = nameOf(row).split(/(?<=_)/).flatMap((word) => [word, document.createElement("wbr")]);
  row.cells[0].firstChild?.replaceWith(...parts);
}

for (const section of document.querySelectorAll("section")) {
  const data = JSON.parse(section.querySelector("script").textContent);
  const ranked = [...section.querySelector("tbody").rows].map(nameOf);
  const archive = archiveOf(data.archive, ranked);
  let open = () => {};
  section.querySelectorAll("article:not(.run) .figures").forEach((container, part) => {
    const overlaid = draw(container, data.parts[part], (name) => open(name)).filter((frame) => frame.view.overlay);
    if (overlaid.length && archive.names.length > 1) offerOverlay(container, overlaid, archive);
  });
  if (archive.names.length) open = offerRuns(section.querySelector(".run"), archive, ranked.length === 1);
  for (const table of section.querySelectorAll("table")) {
    for (const heading of table.tHead.rows[0].cells) heading.onclick = () => sortBy(heading);
    for (const row of table.tBodies[0].rows) {
      allowBreaks(row);
      if (!archive.has(nameOf(row))) continue;
      row.className = "opens";
      row.cells[0].onclick = () => open(nameOf(row));
    }
    offerFilter(table);
  }
}

// MLflow shows the page in a sandboxed frame, which follows no link, not even to a place within it.
for (const link of document.querySelectorAll("a[href^='#']")) {
  link.onclick = () => document.getElementById(link.hash.slice(1)).scrollIntoView();
}
