// Shares a table's width among its columns, in pixels.

/** A table's leading columns move to its front when less than this of the last of them would be in view. */
const LEAST_IN_VIEW = 220;

const sumOf = numbers => numbers.reduce((sum, number) => sum + number, 0);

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
