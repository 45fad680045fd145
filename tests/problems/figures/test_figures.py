from xml.etree import ElementTree

from problems import generate, templates
from problems.authoring import Figure
from tests.problems.samples import sketch

# Measures the glyphs as the browser sets them, and walks every drawn line: nothing here trusts the kit's layout.
COLLISIONS = """() => [...document.querySelectorAll('svg')].flatMap(svg => {
  const pen = document.createElement('canvas').getContext('2d');
  const boxes = [...svg.querySelectorAll('text')].map(text => {
    pen.font = getComputedStyle(text).font;
    const ink = pen.measureText(text.textContent), {x, width} = text.getBBox(), y = +text.getAttribute('y');
    const drop = Math.max(ink.actualBoundingBoxDescent, text.children.length ? 3.5 : 0);
    return {text: text.textContent, left: x, right: x + width, top: y - ink.actualBoundingBoxAscent, bottom: y + drop};
  });
  const inside = (b, p) => p.x > b.left && p.x < b.right && p.y > b.top && p.y < b.bottom;
  const lines = svg.querySelectorAll('path:not([stroke="#aab4bf"]), circle');  // all but squared paper
  const points = [...lines].flatMap(line => {
    const length = line.getTotalLength();
    return Array.from({length: Math.ceil(length / 6)}, (_, i) => line.getPointAtLength(6 * i));
  });
  const view = svg.viewBox.baseVal;
  return boxes.filter(a =>
    points.some(p => inside(a, p)) ||
    boxes.some(b => b !== a && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom) ||
    a.left < view.x || a.right > view.x + view.width || a.top < view.y || a.bottom > view.y + view.height
  ).map(box => `${svg.parentNode.id}: ${box.text}`);
})"""


def test_no_label_touches_anything_in_a_real_browser(browser):
    variants = [generate(name, 11) for name in templates()]
    page = browser.new_page()
    page.set_content(
        "".join(
            f'<div id="{each.template}">{each.figure}{"".join(item.figure or "" for item in each.solution)}</div>'
            for each in variants
        )
        + '<div id="control"><svg viewBox="0 0 99 99"><path d="M0 45 99 45"/><text y="50">struck</text></svg></div>'
    )
    assert page.evaluate(COLLISIONS) == ["control: struck"]
    page.close()


def test_a_label_moves_off_a_line():
    figure = sketch()
    figure.line([(50, 0), (50, 60)])
    figure.label((50, 0), "A", toward=90)
    assert figure.faults() == []
    assert abs(float(ElementTree.fromstring(figure.svg()).find(".//{*}text").get("x")) - 50) > 6


def test_both_axes_share_one_scale():
    figure = Figure([(0, 0), (4, 1)], "A bar.", width=200, height=200)
    figure.line([(0, 0), (4, 1)])
    assert 'd="M0.0 -0.0 200.0 -50.0"' in figure.svg()


def test_labels_and_descriptions_stay_text():
    figure = sketch()
    figure.description = 'Say "<hi>" & go'
    figure.label((50, 0), "<script>&")
    root = ElementTree.fromstring(figure.svg())
    assert root.get("aria-label") == 'Say "<hi>" & go'
    assert root.find(".//{*}text").text == "<script>&"
