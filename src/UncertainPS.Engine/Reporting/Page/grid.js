// A table to sort and to choose a row from. Only the rows in view are in the document.

const ROW_HEIGHT = 28;
const SPARE_ROWS = 6;

/**
 * Items are numbers. A column has a `title`, a `width` in pixels and `cell(item, width)`. It may have `least`, `grow` and `leads` (see widths.js),
 * `kind` (a class), `hint`, `tip(item)`, and `keys()`, which gives a number for each item to sort by; `isDescending` starts from the largest.
 */
class Grid {
    items = [];
    chosen;
    #root; #columns; #pinned; #onChoose; #headers; #sort; #keys; #widths; #available;
    #body = html('div', { class: 'body', role: 'rowgroup' });
    #at = -1;

    /** `pinned` items stay on top, whatever the order. `onChoose` follows every change of the choice, and `onPick` each that the user makes. */
    constructor(root, columns, { sortBy, pinned = [], onChoose, onPick }) {
        [this.#root, this.#columns, this.#pinned, this.#onChoose] = [root, columns, pinned, onChoose];
        this.#headers = columns.map(column => {
            const button = html('button', { type: 'button', title: column.hint }, column.title);
            button.addEventListener('click', () => this.#sortBy(column));
            return html('div', { role: 'columnheader', class: classOf(column).replace('code', '') }, button);
        });
        fill(root, { class: 'grid', role: 'grid', tabindex: 0 }, [html('div', { class: 'row head', role: 'row', 'aria-rowindex': 1 }, ...this.#headers), this.#body]);
        this.#setOrder(columns.find(column => column.title === sortBy));

        const page = () => Math.max(1, Math.floor(root.clientHeight / ROW_HEIGHT) - 2);
        onKeys(root, () => ({ ArrowUp: -1, ArrowDown: 1, PageUp: -page(), PageDown: page() }), step => {
            // After sorting, the focus is on a heading.
            root.focus({ preventScroll: true });
            this.#choose(clamp(this.#at + step, 0, this.items.length - 1), true);
            onPick?.();
        });
        root.addEventListener('scroll', () => this.draw());
        addEventListener('resize', () => this.draw());

        // A scroll bar that comes or goes changes the width too.
        new ResizeObserver(() => root.clientWidth !== this.#available && this.draw()).observe(root);
        this.#body.addEventListener('click', event => {
            const row = event.target.closest('.row');
            if (row && row.ariaSelected !== 'true') {
                this.#choose(row.ariaRowIndex - 2, true);
            }

            onPick?.();
        });
    }

    /** In pixels, at which no cell is cut. */
    get wantedWidth() {
        return sumOf(this.#columns.map(column => column.width));
    }

    /** The chosen item stays chosen, and in view, if it is still among them. */
    show(items) {
        this.#arrange(items);
        this.#choose(Math.max(0, this.items.indexOf(this.chosen)), true);
    }

    /** For when the values of the cells have changed. */
    refresh() {
        this.#keys = this.#sort?.column.keys();
        this.#arrange(this.items.slice(this.#pinned.length));
        this.#choose(this.items.indexOf(this.chosen), false);
    }

    draw() {
        this.#layOut();
        const first = clamp(Math.floor(this.#root.scrollTop / ROW_HEIGHT) - SPARE_ROWS, 0, this.items.length);
        const count = Math.ceil(innerHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
        this.#body.style.paddingTop = `${first * ROW_HEIGHT}px`;
        this.#body.replaceChildren(...this.items.slice(first, first + count).map((item, i) => this.#row(item, first + i)));
    }

    #layOut() {
        this.#available = this.#root.clientWidth;
        const { widths, isNarrow } = layOut(this.#columns, this.#available);
        const comesFirst = i => isNarrow && this.#columns[i].leads;
        const inOrder = [...widths.filter((_, i) => comesFirst(i)), ...widths.filter((_, i) => !comesFirst(i))];
        this.#widths = widths;
        this.#root.classList.toggle('narrow', isNarrow);
        fill(this.#root, { style: { '--columns': inOrder.map(width => `${width}px`).join(' '), '--least': `${sumOf(widths)}px` } }, []);
    }

    #setOrder(column) {
        const isDescending = this.#sort?.column === column ? !this.#sort?.isDescending : Boolean(column?.isDescending);
        this.#sort = column && { column, isDescending };
        this.#keys = column?.keys();
        this.#headers.forEach((header, i) => header.ariaSort = this.#columns[i] === column ? (isDescending ? 'descending' : 'ascending') : null);
    }

    #sortBy(column) {
        this.#setOrder(column);
        this.#arrange(this.items.slice(this.#pinned.length));
        this.#root.scrollTop = 0;

        // Where the choice filters something else, sorting must not change it.
        this.#choose(this.#pinned.length > 0 ? this.items.indexOf(this.chosen) : 0, false);
    }

    #arrange(items) {
        const [keys, sign] = [this.#keys, this.#sort?.isDescending ? -1 : 1];
        if (keys) {
            // Items without a value go last either way.
            items.sort((one, other) => (keys[one] === null) - (keys[other] === null) || sign * (keys[one] - keys[other]) || one - other);
        }

        this.items = this.#pinned.concat(items);
        this.#root.ariaRowCount = this.items.length + 1;
        this.#body.style.height = `${this.items.length * ROW_HEIGHT}px`;
        this.#body.style.paddingTop = 0;
        this.#body.replaceChildren();
    }

    #choose(at, reveals) {
        const [root, before] = [this.#root, this.chosen];
        [this.#at, this.chosen] = [at, this.items[at]];

        // This comes first, because what it draws may change the table's height.
        if (this.chosen !== before) {
            this.#onChoose(this.chosen);
        }

        if (reveals) {
            root.scrollTop = clamp(root.scrollTop, (at + 2) * ROW_HEIGHT - root.clientHeight, at * ROW_HEIGHT);
        }

        root.setAttribute('aria-activedescendant', this.chosen === undefined ? '' : `${root.id}-${at}`);
        this.draw();
    }

    #row(item, at) {
        const cells = this.#columns.map((column, i) => html('div', { role: 'gridcell', class: classOf(column), title: column.tip?.(item) }, column.cell(item, this.#widths[i])));
        return html('div', { class: 'row', role: 'row', id: `${this.#root.id}-${at}`, 'aria-rowindex': at + 2, 'aria-selected': at === this.#at }, ...cells);
    }
}

const classOf = ({ kind = '', leads }) => leads ? `${kind} leading` : kind;

/** Each text's place in the order that a reader expects, where read2 comes before read10. */
function ranks(texts) {
    const { compare } = new Intl.Collator('en', { numeric: true });
    const inOrder = [...new Set(texts)].sort(compare);
    const places = new Map(inOrder.map((text, place) => [text, place]));
    return texts.map(text => text === '' ? null : places.get(text));
}
