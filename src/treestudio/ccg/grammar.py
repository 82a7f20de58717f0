from treestudio.ccg.combinators import combinations, raising


class Grammar:
    def name_step(self, result, *children):
        if len(children) == 1:
            return raising(children[0], result) or "tc"
        return next((s for s, r in combinations(*children) if r is result), "conj" if result.conj else "rp")


def grammar_of(rules=None):
    return Grammar()
