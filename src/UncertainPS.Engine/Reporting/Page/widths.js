// Measures a table's texts, and shares its width among its columns. All is in pixels.

/** A table's leading columns move to its front when less than this of the last of them would be in view. */
const LEAST_IN_VIEW = 220;

const sumOf = numbers => numbers.reduce((sum, number) => sum + number, 0);

/** Of a column's texts, only so many of the longest are measured. */
const MOST_MEASURED = 200;

/** Gives a function that tells how wide a text is shown. A canvas lacks the page's digits of equal width, so each counts as a 0. */
function rulerFor(font) {
    const canvas = document.createElement('canvas').getContext('2d');
    canvas.font = font;
    return text => canvas.measureText(plain(text).replace(/\d/g, '0')).width;
}

// The sizes are also in report.css.
const pageStyle = getComputedStyle(document.body);
const textWidth = rulerFor(`13px ${pageStyle.fontFamily}`);
const boldWidth = rulerFor(`bold 13px ${pageStyle.fontFamily}`);
const codeWidth = rulerFor(`12.5px ${pageStyle.getPropertyValue('--mono')}`);
const titleWidth = rulerFor(`600 12px ${pageStyle.fontFamily}`);

function widest(texts, widthOf = textWidth) {
    const longestFirst = [...new Set(texts)].sort((one, other) => other.length - one.length);
    return Math.max(0, ...longestFirst.slice(0, MOST_MEASURED).map(text => widthOf(text.slice(0, MOST_IN_ROW))));
}

/** The text, with as little of its middle dropped as lets it fit. */
function fitted(text, room) {
    const width = textWidth(text);
    if (width <= room) {
        return text;
    }

    let characters = Math.floor(text.length * room / width);
    while (characters > 1 && textWidth(abridged(text, characters)) > room) {
        characters--;
    }

    return abridged(text, characters);
}

/** Each column gets its `least`, then an equal share of the rest up to its `width`. What is left over goes to one that may `grow`. */
function shareWidth(columns, available) {
    const widths = columns.map(({ width, least = width }) => Math.min(least, width));
    const need = i => columns[i].width - widths[i];
    const wanting = [...columns.keys()].filter(i => need(i) > 0).sort((one, other) => need(one) - need(other));
    let free = Math.max(0, available - sumOf(widths));
    for (const [served, i] of wanting.entries()) {
        const share = Math.min(need(i), Math.floor(free / (wanting.length - served)));
        widths[i] += share;
        free -= share;
    }

    const growing = columns.findLastIndex(column => column.grow);
    if (growing >= 0) {
        widths[growing] += free;
    }

    return widths;
}

/** The columns' widths, and whether those that `lead` must come first to be seen without scrolling. */
function layOut(columns, available) {
    const widths = shareWidth(columns, available);
    const last = columns.findLastIndex(column => column.leads);
    if (last < 0) {
        return { widths, isNarrow: false };
    }

    const room = available - sumOf(widths.slice(0, last));
    const isNarrow = room < Math.min(LEAST_IN_VIEW, widths[last]);
    const otherLeaders = sumOf(widths.filter((_, i) => columns[i].leads && i !== last));
    widths[last] = isNarrow ? clamp(available - otherLeaders, 0, columns[last].width) : Math.min(widths[last], room);
    return { widths, isNarrow };
}
