// Every node is made here. Strings become text nodes and never markup.

const byId = id => document.getElementById(id);

function fill(node, attributes, children) {
    for (const [name, value] of Object.entries(attributes)) {
        if (name === 'style') {
            // The page's policy refuses style attributes.
            Object.entries(value).forEach(([property, setting]) => node.style.setProperty(property, setting));
        } else if (value !== undefined) {
            node.setAttribute(name, value);
        }
    }

    node.append(...children.filter(Boolean));
    return node;
}

const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) => fill(document.createElementNS(byId('plot').namespaceURI, tag), attributes, children);

/** Users' text within a sentence, which its direction must not disturb. */
const isolated = text => html('bdi', {}, plain(text));

const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** Lets the arrow keys, Page Up, Page Down, Home and End move a value. `steps` gives each key's change. */
function onKeys(node, steps, move) {
    node.addEventListener('keydown', event => {
        const step = { Home: -Infinity, End: Infinity, ...steps() }[event.key];
        if (step !== undefined && !event.altKey && !event.metaKey) {
            event.preventDefault();
            move(step);
        }
    });
}
