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
school-common-factor = Factor out { $factor }: ``{ $polynomial } = { $product }.``
school-formula-none = Here `b^2 - 4ac = { $discriminant }`, which is { $negative ->
        [yes] negative, so it has no real solutions.
       *[no] not a perfect square, so it has no rational solutions.
    }
school-extraction = Isolate the power of { $x } in { $equation }.
layout-answer = list
solution-repeated = { $value }{ $count ->
        [1] { "" }
       *[other] { " " }(multiplicity { $count })
    }
solutions-real = { $count ->
        [one] Real solution
       *[other] Real solutions
    }: { $roots }.
school-ask = Find all { $field ->
        [rational] rational
        [real] real
       *[complex] real and complex
    } solutions of ``{ $equation }.``
