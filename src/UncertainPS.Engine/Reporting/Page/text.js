// Numbers and users' text, as the page shows them.

const wholeNumbers = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });

const whole = number => wholeNumbers.format(number);

const counted = (count, one, many = `${one}s`) => `${whole(count)} ${count === 1 ? one : many}`;

/** A sum of probabilities. */
const amount = sum => sum >= 100 ? whole(sum) : sum >= 0.995 ? sum.toFixed(1) : sum === 0 ? '0' : short(Number(sum.toPrecision(2)));

/** As it would be typed. */
const short = number => number > 0 && number < 0.001 ? number.toExponential() : String(number);

/** Only a certainty shows as 1, and only an impossibility as 0. */
function chance(probability, decimals = 4) {
    const least = 10 ** -decimals;
    if (probability === 0 || probability >= 1 - 1e-9) {
        return String(Math.round(probability));
    }

    return probability < 0.001 ? probability.toExponential(decimals > 3 ? 2 : 0) : Math.min(probability, 1 - least).toFixed(decimals);
}

/** Characters that would break a row or reorder the text around them become visible. */
function plain(text) {
    return text.replace(/[\u0000-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, character => {
        const code = character.charCodeAt(0);
        return code < 32 ? String.fromCharCode(0x2400 + code) : `⟨U+${code.toString(16).toUpperCase().padStart(4, '0')}⟩`;
    });
}

/** A symbol on its own, where a space would not be seen. */
const visible = symbol => symbol === ' ' ? '␣' : plain(symbol);

/** Drops the middle: ids and file names differ most at their ends. */
function abridged(text, width) {
    const characters = text.length > width ? [...text] : [];
    const head = width >> 2;
    return characters.length > width ? `${characters.slice(0, head).join('')}…${characters.slice(head + 1 - width).join('')}` : text;
}

/** Text as the filter compares it: case and the amount of white space make no difference. */
const searchable = text => text.normalize().toLowerCase().replace(/\s+/g, ' ').trim();

const seconds = time => `${time.toFixed(2)} s`;

/** Ties match, as in the search itself. */
const meets = (probability, threshold) => probability >= threshold * (1 - 1e-9);
