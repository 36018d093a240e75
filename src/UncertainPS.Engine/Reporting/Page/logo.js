// The sequence logo of one match: a stack for each position, where a symbol's height is its probability.

/** A position is marked when it agrees with the pattern less often than this. */
const DOUBTFUL = 0.9;

/** The best choice that the pattern accepts is never drawn lower than this share of a stack, so that it can be seen. */
const LEAST_ACCEPTED = 0.03;

const LEAST_LABELLED = 0.12;

/** The pixels of its neighbours that stay in view beside the chosen position. */
const GLIMPSE = 40;

const KIND_NAMES = ['paired', 'substituted', 'inserted', 'deleted'];

const COMPLEMENTS = new Map([...'ACGTURYKMBDHVacgturykmbdhv'].map((base, i) => [base, 'TGCAAYRMKVHDBtgcaayrmkvhdb'[i]]));

const TONES = new Map([['A', 'var(--a)'], ['C', 'var(--c)'], ['G', 'var(--g)'], ['T', 'var(--t)'], ['U', 'var(--t)']]);

class LogoView {
    #root; #details; #positions; #at; #tag;
    #ruler = document.createElement('canvas').getContext('2d');

    constructor(root, details) {
        [this.#root, this.#details] = [root, details];
        this.#ruler.font = `bold 100px ${getComputedStyle(root).getPropertyValue('--mono')}`;
        onKeys(root, () => ({ ArrowLeft: -1, ArrowRight: 1 }), step => this.#choose(clamp(this.#at + step, 0, this.#positions.length - 1), true));
        for (const type of ['pointermove', 'pointerdown']) {
            root.addEventListener(type, event => {
                const at = [...root.children].indexOf(event.target.closest('.position'));
                if (at >= 0 && at !== this.#at) {
                    this.#choose(at, false);
                }
            });
        }
    }

    /** A match on the reverse strand reads along its pattern, unless it is wanted as the text is written. */
    draw(matches, row, isAsWritten) {
        let positions = matches.positions(row);
        if (matches.has(REVERSE, row)) {
            positions = isAsWritten ? positions.map(position => ({ ...position, term: complement(position.term) })) : otherStrand(positions);
        }

        // Long numbers do not fit under every character.
        const isTokens = matches.has(TOKENS, row);
        const stride = isTokens || positions.every(({ place }) => place < 100_000) ? 1 : 3;
        this.#positions = positions;
        this.#tag = matches.has(READ_AS, row) ? ' ◂ matched' : ' ◂ pattern';
        this.#root.className = isTokens ? 'tokens' : '';
        this.#root.replaceChildren(...positions.map((position, i) => {
            const classes = ['position', KIND_NAMES[position.kind], position.agreement < DOUBTFUL && 'doubtful', position.followsGap && 'after-gap'];
            return html('div', { class: classes.filter(Boolean).join(' '), role: 'option', id: `position-${i}` },
                this.#stack(position, isTokens, matches.has(BASES, row)),
                html('div', { class: 'term', dir: 'auto', title: plain(position.term) }, position.kind === INSERTED ? '–' : visible(position.term)),
                html('div', { class: 'agreement' }, agreementText(position)),
                html('div', { class: stride > 1 ? 'place long' : 'place' }, i % stride === 0 && position.kind !== DELETED && String(position.place)));
        }));
        this.#choose(positions.reduce((worst, { agreement }, i) => agreement < positions[worst].agreement ? i : worst, 0), true);
    }

    #stack({ choices, hidden, hiddenProbability }, isTokens, isBases) {
        const own = choices.findIndex(choice => choice.isAccepted);
        const shares = choices.map(({ probability }, i) => i === own ? Math.max(probability, LEAST_ACCEPTED) : probability);
        const total = Math.max(1, shares.reduce((sum, share) => sum + share, hiddenProbability));
        const height = share => `${100 * share / total}%`;
        return html('div', { class: 'stack', 'aria-hidden': true },
            ...choices.map(({ symbol, isAccepted }, i) => html('div', {
                class: `choice${isAccepted ? ' accepted' : ''}${shares[i] < LEAST_LABELLED ? ' thin' : ''}`,
                style: { height: height(shares[i]), '--tone': (isBases && TONES.get(symbol.toUpperCase())) || '' },
            }, isTokens ? html('span', { dir: 'auto' }, visible(symbol)) : this.#glyph(visible(symbol)))),
            hidden > 0 && html('div', { class: 'choice rest', style: { height: height(hiddenProbability) } }));
    }

    // The box is a capital's, grown to fit, so that a comma or a small letter keeps its shape.
    #glyph(symbol) {
        const [capital, own] = [this.#ruler.measureText('H'), this.#ruler.measureText(symbol)];
        const ascent = Math.max(capital.actualBoundingBoxAscent, own.actualBoundingBoxAscent);
        const width = Math.max(capital.width, own.width);
        return svg('svg', { viewBox: `${-width / 2} ${-ascent} ${width} ${ascent + Math.max(0, own.actualBoundingBoxDescent)}`, preserveAspectRatio: 'none' },
            svg('text', { 'text-anchor': 'middle' }, symbol));
    }

    #choose(at, reveals) {
        const [root, { place, choices, hidden, hiddenProbability, agreement, term, kind }] = [this.#root, this.#positions[at]];
        this.#at = at;
        [...root.children].forEach((column, i) => column.ariaSelected = i === at);
        root.setAttribute('aria-activedescendant', `position-${at}`);
        if (reveals) {
            const { offsetLeft, offsetWidth } = root.children[at];
            root.scrollLeft = clamp(root.scrollLeft, offsetLeft + offsetWidth + GLIMPSE - root.clientWidth, offsetLeft - GLIMPSE);
        }

        const line = (name, probability, style) => html('div', { class: style }, name, html('span', {}, chance(probability)));
        const symbolLine = (symbol, probability, isAccepted) =>
            line(html('span', {}, html('bdi', {}, visible(symbol)), isAccepted && this.#tag), probability, isAccepted ? 'accepted' : undefined);
        const unlisted = choices.reduce((left, { probability }) => left - probability, 1 - hiddenProbability);
        this.#details.replaceChildren();
        fill(this.#details, {}, [
            html('p', {}, headingOf(kind, place)),
            ...choices.map(({ symbol, probability, isAccepted }) => symbolLine(symbol, probability, isAccepted)),
            agreement === 0 && kind !== INSERTED && symbolLine(term, 0, true),
            hidden > 0 && line(html('span', {}, `${counted(hidden, 'more choice')}, left out`), hiddenProbability, 'quiet'),
            unlisted > 1e-4 && kind !== DELETED && line(html('span', {}, 'Not listed by the source'), unlisted, 'quiet')]);
    }
}

function agreementText({ kind, agreement }) {
    switch (kind) {
        case INSERTED: return 'extra';
        case DELETED: return 'missing';
        default: return chance(agreement, 3);
    }
}

function headingOf(kind, place) {
    switch (kind) {
        case INSERTED: return `Position ${whole(place)}, which the pattern lacks`;
        case DELETED: return `Missing before position ${whole(place)}`;
        default: return `Position ${whole(place)}`;
    }
}

/** An escape such as \d is no base. */
const complement = text => text.includes('\\') ? text : [...text].map(letter => COMPLEMENTS.get(letter) ?? letter).join('');

function otherStrand(positions) {
    const isRna = positions.some(({ term }) => /u/i.test(term));
    const pair = symbol => symbol.length > 1 ? symbol : isRna ? complement(symbol).replace('T', 'U').replace('t', 'u') : complement(symbol);
    return positions.map((position, i) => ({
        ...position,
        followsGap: positions[i + 1]?.followsGap,
        choices: position.choices.map(choice => ({ ...choice, symbol: pair(choice.symbol) })),
    })).reverse();
}

/** A logo in small, for a table row: a bar for each position, as high as its doubt. */
function doubtStrip(agreements) {
    const bars = agreements.map((agreement, i) => agreement > 0.999 ? '' : `M${i + 0.1} 1V${Math.min(agreement, 0.94)}h0.8V1z`);
    const label = counted(agreements.filter(agreement => agreement < DOUBTFUL).length, 'doubtful position');
    return svg('svg', { class: 'strip', role: 'img', 'aria-label': label, viewBox: `0 0 ${agreements.length} 1`, preserveAspectRatio: 'none' }, svg('path', { d: bars.join('') }));
}
