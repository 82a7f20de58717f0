"""The sentence diagram (句式图解): the trunk on a thick line, and modifiers hanging under it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby, pairwise, takewhile

from treestudio.layout import signs
from treestudio.layout.rows import stranding_cost
from treestudio.layout.shapes import (
    DEFAULT_OPTIONS,
    MARGIN,
    SMALL_SIZE,
    WORD_SIZE,
    Drawing,
    Line,
    Measure,
    Options,
    Point,
    Rect,
    Region,
    Role,
    abridged,
    centred,
)
from treestudio.layout.strip import Strip
from treestudio.stb.model import MODIFIERS, SLOTS, TRUNK, Element
from treestudio.stb.scheme import CLOSING

_ROLES = {"att": Role.ATTRIBUTIVE, "adv": Role.ADVERBIAL, "cmp": Role.COMPLEMENT, "ind": Role.MUTED}
_WORD_Y, _WORD_TOP = -7.0, 24.0
_CAPTION = 12.0
_PAD = 4.0
_SLANT = 9.0
_ROW_GAP = 16.0
_CLAUSE_INDENT = 16.0
OMITTED = "×"


def draw_stb(sentence: Element, measure: Measure, options: Options = DEFAULT_OPTIONS) -> Drawing:
    return _DiagramLayout(sentence, measure, options).draw()


def _can_bear_caption(element: Element) -> bool:
    """Under a word or a structural particle, the space below the line is free."""
    return (element.is_word and element.tag != "w") or element.tag == "uu"


def _break_cost(element: Element) -> float:
    """A row should not start with what leans on the word before it."""
    return 5.0 if element.tag in (*CLOSING, "uv") else stranding_cost(element.word)


class _DiagramLayout:
    def __init__(self, sentence: Element, measure: Measure, options: Options) -> None:
        self.sentence, self.measure, self.options = sentence, measure, options
        self.notes = options.overlay or {}
        self.ids = {element: number for number, element in enumerate(sentence.nodes())}
        self.drawing = Drawing(tiers=[[]])
        self._survey(sentence, -1, in_word=False)

    def _survey(self, element: Element, parent: int, in_word: bool) -> None:
        number = self.ids[element]
        self.drawing.parents[number] = parent
        if not in_word and (element.is_word or not element.children or self._is_folded(element)):
            self.drawing.tiers[0].append(number)
        if not self._is_folded(element):
            for child in element.children:
                self._survey(child, number, in_word or element.is_word)

    def _is_folded(self, element: Element) -> bool:
        return bool(element.children) and self.ids[element] in self.options.folded

    def draw(self) -> Drawing:
        drawing, y, sentence = self.drawing, MARGIN, self.sentence
        whole = sentence.tag == "ju" and sentence.children and not self._is_folded(sentence)
        clauses = sentence.children if whole else [sentence]
        left = MARGIN + (_CLAUSE_INDENT if len(clauses) > 1 else 0)
        if whole and (note := self.notes.get(0)):
            x = left + self.measure(note, SMALL_SIZE) / 2
            drawing.shapes.append(centred(note, x, y + 9, SMALL_SIZE, Role.RULE, self.measure))
            drawing.width, y = 2 * x - left + MARGIN, y + _CAPTION + 4
        starts = []
        for clause in clauses:
            rows = self._clause(clause).rows(self.options.width and self.options.width - left - MARGIN)
            starts.append(y + rows[0].above)
            for row in rows:
                drawing.add(row, left, y + row.above)
                drawing.width = max(drawing.width, left + row.width + MARGIN)
                y += row.above + row.below + _ROW_GAP
        for upper, lower in pairwise(starts):
            bow = left - _CLAUSE_INDENT - 6
            curve = ((left, upper), (bow, upper + 4), (bow, lower - 4), (left, lower))
            drawing.shapes.append(Line(curve, Role.MUTED, 1.3, dashed=True, curved=True))
        drawing.height = y - _ROW_GAP + MARGIN
        if whole:
            drawing.spans.append(Region(0, Rect(4, 4, drawing.width - 4, drawing.height - 4)))
        return drawing

    def _clause(self, clause: Element) -> Strip:
        strip = Strip(width=_PAD, above=_WORD_TOP, below=4)
        if clause.tag in ("xj", "ju"):
            captions = self._captions(clause, clause.attributes.get("rel", ""), Role.MUTED)
            strip.append(self._captioned(Strip(width=8), clause, captions))
            strip.append(self._contents(clause, clause.children, Role.TRUNK), cost=0)
            strip.width += 2 * _PAD
            self._span(clause, strip)
        else:
            strip.append(self._element(clause, Role.TRUNK), cost=0)
        strip.shapes.append(Line(((0, 0), (strip.width, 0)), Role.TRUNK, 2.6))
        return strip

    def _contents(
        self,
        owner: Element,
        children: Sequence[Element],
        role: Role,
        captions: Sequence[tuple[str, Role]] = (),
    ) -> Strip:
        """Elements side by side on a line drawn in `role`. The captions go under the first head words."""
        if self._is_folded(owner):
            folded = self._text(f"[{abridged(owner.text())}]", Role.MUTED)
            return self._captioned(folded, owner, captions) if captions else folded
        strip = Strip()
        for bear_caption, group in groupby(children, _can_bear_caption):
            run, elements = Strip(), list(group)
            for element in elements:
                run.allow_break(_break_cost(element))
                run.append(self._element(element, role))
            strip.allow_break(_break_cost(elements[0]))
            if captions and bear_caption:
                run, captions = self._captioned(run, owner, captions, max(1, run.below)), ()
            strip.append(run, cost=0)
        if captions:
            strip.append(self._captioned(Strip(width=8), owner, captions))
        return strip

    def _element(self, element: Element, role: Role) -> Strip:
        if element.is_word or element.word:  # a file may have text outside any word element
            return self._word(element)
        if element.tag in MODIFIERS:
            return self._modifier(element)
        if element.tag in SLOTS:
            return self._slot(element, role)
        return self._trunk(element, role)

    def _text(self, text: str, role: Role, pad: float = _PAD) -> Strip:
        width = self.measure(text, WORD_SIZE) + 2 * pad
        shape = centred(text, width / 2, _WORD_Y, WORD_SIZE, role, self.measure)
        return Strip(width=width, above=_WORD_TOP, shapes=[shape])

    def _word(self, word: Element, is_part: bool = False) -> Strip:
        number, heading = self.ids[word], word.tag
        if word.children and not self._is_folded(word):
            strip = Strip(width=2)
            for part in word.children:
                strip.allow_break(12)
                strip.append(self._word(part, is_part=True))
            strip.width += 2
            if self.options.word_classes and not is_part:
                heading = f"{word.tag}: {mod}" if (mod := word.attributes.get("mod")) else word.tag
                ends = ((3, -_WORD_TOP), (strip.width - 3, -_WORD_TOP))
                strip.shapes.append(Line(ends, Role.EDGE, 0.8))
                strip.above += 2
        else:
            text = word.text()
            role = Role.WORD if text else Role.MUTED
            strip = self._text(text or OMITTED, role, 0.5 if word.tag == "w" else 2 if is_part else _PAD)
        headings = [(self.notes.get(number, ""), Role.RULE)]
        if self.options.word_classes and not is_part and word.tag != "w" and word.text():
            headings.insert(0, (heading, Role.MUTED))
        for text, role in headings:
            if text:
                strip = strip.widened(self.measure(text, SMALL_SIZE) + _PAD)
                y = -strip.above - 2
                strip.shapes.append(centred(text, strip.width / 2, y, SMALL_SIZE, role, self.measure))
                strip.above += _CAPTION
        strip.handles.append(Region(number, Rect(0.5, -strip.above, strip.width - 0.5, -2)))
        return strip

    def _captions(self, element: Element, name: str, role: Role) -> list[tuple[str, Role]]:
        note = self.notes.get(self.ids[element], "")
        captions = [(name if self.options.word_classes else "", role), (note, Role.RULE)]
        return [caption for caption in captions if caption[0]] or [("", role)]

    def _captioned(
        self, strip: Strip, owner: Element, captions: Sequence[tuple[str, Role]], y: float = 1.0
    ) -> Strip:
        """Write under the line, which is also where the pointer takes hold of `owner`."""
        widest = max(self.measure(text, SMALL_SIZE) for text, _ in captions)
        strip = strip.widened(widest + 2 * _PAD)
        middle, half = strip.width / 2, max(widest / 2 + 3, min(9, strip.width / 2))
        top = y + 1
        for text, role in captions:
            if text:
                y += _CAPTION
                strip.shapes.append(centred(text, middle, y, SMALL_SIZE, role, self.measure))
        strip.below = max(strip.below, y + 3)
        handle = Rect(middle - half, top, middle + half, max(y + 3, top + 10))
        strip.handles.append(Region(self.ids[owner], handle))
        if owner.tag == "prd":
            strip.foothold = middle + half + 4 if widest else middle
            strip.width = max(strip.width, strip.foothold + 3)
        return strip

    def _span(self, element: Element, strip: Strip) -> None:
        rect = Rect(0, -max(strip.above, _WORD_TOP) - 1, strip.width, max(strip.below, 4))
        strip.spans.append(Region(self.ids[element], rect))

    def _trunk(self, element: Element, role: Role) -> Strip:
        scope = element.attributes.get("scp", "")
        captions = self._captions(element, f"{element.tag} {scope}".strip(), Role.MUTED)
        strip = Strip(above=signs.OBJECT_BAR)
        if element.tag == "obj":
            strip.shapes.append(signs.bar(6, signs.OBJECT_BAR, role))
            strip.width = 12
        if any(child.tag in TRUNK for child in element.children) and not self._is_folded(element):
            body = self._lifted(element, role, captions)
        else:
            body = self._contents(element, element.children, role, captions)
        self._span(element, body)
        strip.append(body, cost=0)
        if element.tag == "sbj":
            strip.shapes += [signs.bar(strip.width + x, signs.SUBJECT_BAR, role) for x in (5, 9.5)]
            strip.width, strip.above = strip.width + 15, max(strip.above, signs.SUBJECT_BAR)
        if element.tag != "prd":
            strip.foothold = None
        return strip

    def _lifted(self, element: Element, role: Role, captions: Sequence[tuple[str, Role]]) -> Strip:
        """A clause that serves in the trunk, on its own line. Slots round the whole of it stay below."""
        children = element.children
        first = next(n for n, child in enumerate(children) if child.tag != "pp")
        last = max(n for n, child in enumerate(children) if child.tag not in CLOSING) + 1
        clause = self._contents(element, children[first:last], role)
        clause.shapes.append(Line(((2, 0), (clause.width - 2, 0)), role, 2))
        name = self._captioned(Strip(), element, captions)
        clause = clause.widened(name.width)
        x = clause.width / 2 if clause.foothold is None else clause.foothold
        height = max(clause.below + 5, 16)
        raised = Strip(shapes=signs.stand(x, height, role), below=name.below)
        raised.append(clause, -height, cost=2)
        name_x = min(max(0, x - name.width / 2), raised.width - name.width)
        raised.place(name, name_x, 0)
        raised.foothold = None if name.foothold is None else name_x + name.foothold
        strip = self._contents(element, children[:first], role)
        strip.append(raised, cost=0)
        strip.append(self._contents(element, children[last:], role))
        return strip

    def _modifier(self, element: Element) -> Strip:
        role = _ROLES[element.tag]
        body = Strip(width=2, above=_WORD_TOP, below=3)
        body.append(
            self._contents(element, element.children, role, self._captions(element, element.tag, role))
        )
        body.width += 2
        self._span(element, body)
        body.shapes.append(Line(((0, 0), (body.width, 0)), role, 1.8))
        drop = body.above + 6
        strip = Strip(width=_PAD + 1)
        x = strip.width + (0 if element.tag == "cmp" else body.width)
        strip.append(body, drop, cost=2)
        stem: tuple[Point, ...] = ((x, drop + 0.9), (x, 0))
        if element.tag == "att":
            stem = (stem[0], (x, _SLANT), (x + _SLANT, 0))
        strip.shapes.append(Line(stem, role, signs.BAR_WEIGHT, dashed=element.tag == "ind"))
        strip.width += _SLANT + 1 if element.tag == "att" else _PAD
        strip.above = 0
        return strip

    def _slot(self, element: Element, role: Role) -> Strip:
        number, label = self.ids[element], element.label
        strip = self._contents(element, element.children, role).widened(20)
        # The mark belongs under the function word, not under the punctuation after it.
        stops = takewhile(lambda child: child.tag == "w", reversed(element.children[1:]))
        middle = (strip.width - sum(self._word(stop).width for stop in stops)) / 2
        under = signs.UNDER_THE_LINE.get(label, [])
        if label in signs.ON_THE_LINE:
            if element.children and label == "cc-UNI":
                strip.add(Drawing(shapes=signs.ON_THE_LINE[label]), strip.width / 2, 4 - strip.above)
                strip.above += 7
            else:
                x = strip.width if element.children else 0.0
                strip.add(Drawing(shapes=signs.ON_THE_LINE[label]), x + 10, 0)
                strip.width, strip.above = x + 20, max(strip.above, signs.OBJECT_BAR)
        strip.add(Drawing(shapes=under), middle, 0)
        top = 2 if element.children else -_WORD_TOP
        bottom = -2 if label in signs.ON_THE_LINE and not element.children else signs.MARK_DEPTH + 1
        if label == "uu":  # it has no mark, and its owner's name stands under it
            strip.handles.append(Region(number, Rect(0, -strip.above - 2, strip.width, 0)))
        else:
            strip.handles.append(Region(number, Rect(middle - 9, top, middle + 9, bottom)))
        strip.below = max(strip.below, signs.MARK_DEPTH if under else 0)
        known = under or label in signs.ON_THE_LINE or not element.link
        captions = [("" if known else label, Role.SLOT), (self.notes.get(number, ""), Role.RULE)]
        if any(text for text, _ in captions):
            strip = self._captioned(strip, element, captions, max(1, strip.below))
        self._span(element, strip)
        return strip
