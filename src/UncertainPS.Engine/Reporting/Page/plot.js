// Matches against threshold. The plot is also the slider that sets the threshold.

const MARGIN = { left: 48, right: 14, top: 20, bottom: 22 };
const BAR_WIDTH = 14;

/** The pixels that a finger must move before it is taken to drag or to scroll. */
const SLOP = 10;

class Plot {
    #root; #curves; #view;

    constructor(root, curves, onMove) {
        [this.#root, this.#curves] = [root, curves];
        const { stops } = curves;
        fill(root, { 'aria-valuemin': stops[0], 'aria-valuemax': 1 }, []);
        const steps = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -10, PageUp: 10 };
        onKeys(root, () => steps, step => onMove(clamp(this.#view.stop + step, 0, stops.length - 1)));

        this.#followPointer(onMove);
        new ResizeObserver(() => this.draw(this.#view)).observe(root.parentNode);
    }

    /** The view gives the `stop`, the `pattern` and whether `isLog` holds for the counts. */
    draw(view) {
        const { stop, pattern, isLog } = this.#view = view;
        const curves = this.#curves;
        const { width, height } = this.#root.getBoundingClientRect();
        [this.right, this.floor] = [width - MARGIN.right, height - MARGIN.bottom];

        const { counts } = curves.of(pattern);
        const ticks = countTicks(counts[0], isLog);
        const scale = count => isLog ? (count > 0 ? Math.log10(count) + 0.3 : 0) : count;
        const y = count => this.floor - (this.floor - MARGIN.top) * scale(count) / scale(ticks.at(-1));
        const at = this.#x(curves.stops[stop]);
        this.#root.replaceChildren(
            ...ticks.flatMap(tick => [
                svg('path', { class: 'rule', d: `M${MARGIN.left} ${y(tick)}H${this.right}` }),
                svg('text', { x: MARGIN.left - 8, y: y(tick) + 4, 'text-anchor': 'end' }, tick < 10_000 ? whole(tick) : compactNumbers.format(tick))]),
            ...this.#thresholdTicks().flatMap(tick => [
                svg('path', { class: 'rule', d: `M${this.#x(tick)} ${MARGIN.top}V${this.floor + 4}` }),
                svg('text', { x: this.#x(tick), y: this.floor + 17, 'text-anchor': 'middle' }, short(tick))]),
            svg('text', { x: this.right, y: 11, 'text-anchor': 'end' }, 'Lines: matches that pass. Bars: where they lie.'),
            svg('path', { class: 'bars', d: this.#bars(counts, y) }),
            ...(pattern === ALL ? [...curves.leaders, ALL] : [pattern]).map(line => this.#curve(line, y)),
            svg('rect', { class: 'veil', x: MARGIN.left, y: MARGIN.top - 2, width: Math.max(0, at - MARGIN.left), height: Math.max(0, this.floor - MARGIN.top + 3) }),
            svg('path', { class: 'cursor', d: `M${at} ${MARGIN.top - 3}V${this.floor}` }),
            svg('circle', { class: 'cursor', cx: at, cy: y(counts[stop]), r: 5 }));
        fill(this.#root, { 'aria-valuenow': curves.stops[stop], 'aria-valuetext': `${short(curves.stops[stop])}, ${counted(counts[stop], 'match', 'matches')}` }, []);
    }

    /** A mouse sets the threshold at once. A finger may have come to scroll, so it must tap or move sideways. */
    #followPointer(onMove) {
        const [root, { stops }] = [this.#root, this.#curves];
        const follow = event => {
            const across = event.clientX - root.getBoundingClientRect().left;
            const distance = stop => Math.abs(this.#x(stop) - across);
            onMove(stops.reduce((nearest, stop, i) => distance(stop) < distance(stops[nearest]) ? i : nearest, 0));
        };

        let press = null;
        const travel = event => [Math.abs(event.clientX - press.x), Math.abs(event.clientY - press.y)];
        root.addEventListener('pointerdown', event => {
            // On a Mac, a click with Control is a right click.
            if (event.button !== 0 || event.ctrlKey || !event.isPrimary) {
                return;
            }

            press = { x: event.clientX, y: event.clientY, stop: this.#view.stop, isDragging: event.pointerType === 'mouse' };
            root.setPointerCapture(event.pointerId);
            if (press.isDragging) {
                follow(event);
            }
        });
        root.addEventListener('pointermove', event => {
            if (press && event.isPrimary) {
                const [across, down] = travel(event);
                press.isDragging ||= across > SLOP && across > down;
                if (press.isDragging) {
                    follow(event);
                }
            }
        });
        root.addEventListener('pointerup', event => {
            if (press && Math.max(...travel(event)) <= SLOP) {
                follow(event);
            }

            press = null;
        });

        // The browser has taken the touch to scroll or zoom.
        root.addEventListener('pointercancel', () => {
            if (press) {
                onMove(press.stop);
            }

            press = null;
        });
        root.addEventListener('contextmenu', () => press = null);
    }

    // A search at 1 still needs an axis.
    get #decades() {
        return -Math.log10(this.#curves.stops[0]) || 1;
    }

    #x(threshold) {
        return this.right + (this.right - MARGIN.left) * Math.log10(threshold) / this.#decades;
    }

    #thresholdTicks() {
        const [decades, lowest] = [this.#decades, 10 ** -this.#decades];
        const stride = Math.ceil(decades / 8);
        const digits = decades <= 1 ? [9, 8, 7, 6, 5, 4, 3, 2, 1] : decades <= 3 ? [5, 2, 1] : [1];
        const powers = Array.from({ length: Math.ceil(decades / stride) }, (_, i) => (i + 1) * stride);
        const round = [1, ...powers.flatMap(power => digits.map(digit => Number(`${digit}e-${power}`)))].filter(tick => meets(tick, lowest));

        // From the right, each far enough from the one before for its label.
        return [...round, Number(lowest.toPrecision(4))].reduce((ticks, tick) => this.#x(ticks.at(-1)) - this.#x(tick) < 10 + 5 * short(tick).length ? ticks : [...ticks, tick], [1]);
    }

    #curve(pattern, y) {
        const { counts } = this.#curves.of(pattern);

        // A count holds from its own stop to the next.
        const turns = this.#curves.stops.map((stop, i) => i > 0 && counts[i] !== counts[i - 1] ? `H${this.#x(stop).toFixed(1)}V${y(counts[i]).toFixed(1)}` : '');
        return svg('path', {
            class: pattern === this.#view.pattern ? 'curve chosen' : 'curve',
            style: { '--series': this.#curves.colour(pattern) },
            d: `M${this.#x(this.#curves.stops[0])} ${y(counts[0])}${turns.join('')}H${this.right}`,
        });
    }

    #bars(counts, y) {
        const bins = new Array(Math.max(1, Math.round((this.right - MARGIN.left) / BAR_WIDTH))).fill(0);
        const width = (this.right - MARGIN.left) / bins.length;
        this.#curves.stops.forEach((stop, i) => bins[clamp(Math.floor((this.#x(stop) - MARGIN.left) / width), 0, bins.length - 1)] += counts[i] - counts[i + 1]);
        return bins.map((count, i) => count > 0 ? `M${MARGIN.left + i * width + 1} ${this.floor}V${Math.min(y(count), this.floor - 1.5)}h${width - 2}V${this.floor}z` : '').join('');
    }
}

const compactNumbers = new Intl.NumberFormat('en', { notation: 'compact', maximumFractionDigits: 1 });

/** Round counts, the last of which is at least the given one. */
function countTicks(most, isLog) {
    if (isLog) {
        return Array.from({ length: Math.ceil(Math.log10(Math.max(most, 10))) + 1 }, (_, power) => 10 ** power);
    }

    const power = 10 ** Math.max(0, Math.floor(Math.log10(most / 6)));
    const step = [1, 2, 5, 10].map(digit => digit * power).find(size => 6 * size >= most);
    return Array.from({ length: Math.max(1, Math.ceil(most / step)) + 1 }, (_, i) => i * step);
}
