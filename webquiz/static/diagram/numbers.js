// Reads typed numbers well enough to plot them. The text is saved as typed, and the server's reading is what counts.

const TOKEN = /\d+\.?\d*(?:e[-+]?\d+)?|\.\d+|\S/gi;

/**
 * Arithmetic, then perhaps a unit. NaN for anything else.
 * @param {string} typed
 * @param {Record<string, number>} units The size of each, in the unit shown.
 */
export function readNumber(typed, units) {
  const text = typed
    .replace(/[−–]/g, "-")
    .replace(/\b[1-9]\d{0,2}(?:[\s,]\d{3})+(?!\d)/g, (grouped) => grouped.replace(/\D/g, ""))
    .replace(",", ".");
  const [, sum, unit] = text.match(/^(.*?)((?:[a-df-z][a-z\s·*.-]*)?)$/is) ?? [];
  const size = unit ? Object.entries(units).find(([name]) => spellings(name).includes(letters(unit)))?.[1] : 1;
  const value = calculate(sum.match(TOKEN) ?? []) * (size ?? NaN);
  return Math.abs(value) <= 1e30 ? value : NaN;
}

/** @param {number} value */
export function printed(value, figures = 4) {
  return String(Number(value.toPrecision(figures))).replace("-", "−");
}

/**
 * The least of `digits` times a power of ten that reaches `value`.
 * @param {number} value
 */
export function roundUp(value, digits = [1, 2, 5]) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * (digits.find((digit) => digit * power >= value * 0.999) ?? 10);
}

/** @param {string} unit */
function letters(unit) {
  return unit.toLowerCase().replace(/[^a-z]|s$/g, "");
}

/**
 * A moment's unit is written either way round.
 * @param {string} unit
 */
function spellings(unit) {
  return [unit, unit.split("·").reverse().join("")].map(letters);
}

/** @param {string[]} tokens */
function calculate(tokens) {
  /** @param {string} signs */
  const take = (signs) => (tokens.length && signs.includes(tokens[0]) ? tokens.shift() : undefined);

  /** @returns {number} */
  function factor() {
    const sign = take("+-");
    if (sign) return sign === "-" ? -factor() : factor();
    const bracket = take("(");
    const base = bracket ? sum() : Number(tokens.shift());
    if (bracket && !take(")")) return NaN;
    return take("^") ? base ** factor() : base;
  }

  function product() {
    let value = factor();
    for (let sign = take("*×·/÷"); sign; sign = take("*×·/÷")) value *= factor() ** ("/÷".includes(sign) ? -1 : 1);
    return value;
  }

  function sum() {
    let value = product();
    for (let sign = take("+-"); sign; sign = take("+-")) value += sign === "-" ? -product() : product();
    return value;
  }

  const value = sum();
  return tokens.length ? NaN : value;
}
