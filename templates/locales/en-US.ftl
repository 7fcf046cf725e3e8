# American English: only what differs from en.ftl.

language-tag = en-US
sheet-instructions = Show your work.
column-working = work
answer-factors = Factorization: { $product }.
result-factors = { $complete ->
        [yes] The complete factorization over `ℚ` is
       *[no] The factorization reached is
    } ``P({ $x }) = { $product }.``
topic-rolle = Separation by Rolle’s theorem
    .ask = Separate the real roots of ``{ $given }.``
    .how = Between neighboring roots of `f′`, the polynomial has one root if its sign changes, and otherwise none.
    .name = Rolle’s theorem
    .theorem = Between two real roots of a polynomial lies a root of its derivative.
task-factor-over = Factor completely over the { $field ->
        [real] real
       *[complex] complex
    } numbers: ``P({ $x }) = { $polynomial }.``
