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
school-left-side = Call the left side `{ $P }({ $x })`.
school-candidates-monic = The possible rational zeros are the factors of { $constant }: { $list }.
school-candidates = The possible rational zeros are { $list }.
    .why = By the Rational Zero Theorem, a rational zero is a factor of { $constant }, from the constant term, over a factor of { $leader }, the leading coefficient.
school-trials = We test them in turn, integers first, until one gives `0`.
school-not-of-quotient = Here { $values }, so { $number } is not a zero of the quotient.
school-none-of-quotient = Here { $values }, so these numbers are not zeros of the quotient.
school-no-candidate = None of the remaining candidates can be a zero of it.
school-factor-theorem = Since { $value }, the Factor Theorem says that `({ $divisor })` is a factor. Divide by it:
school-no-root = So { $polynomial } has no rational zero.
school-numerically = The solutions that have no exact form here are found numerically, as with a graphing calculator.
school-given = Since { $root } is a zero, `({ $divisor })` is a factor. Divide by it:
school-given-fails = The given number is not a zero, since `{ $P }({ $number }) = { $value }`.
school-special = Factor the { $name ->
        [squares] difference of squares
        [square] perfect square trinomial
        [sum] sum of cubes
        [difference] difference of cubes
       *[cube] perfect cube
    }: ``{ $polynomial } = { $product }.``
    .why = This is { $identity } with `a = { $a }` and `b = { $b }`.
school-grouping = Factor by grouping: ``{ $working }.``
    .why = The first half of the terms and the second half share the factor `({ $common })`.
school-inspection = Factor the trinomial: ``{ $working }.``
    .why = The numbers { $first } and { $second } have the product { $product } and the sum { $sum }{ $monic ->
        [yes] { "" }.
       *[no] , so we split the middle term with them.
    }
school-expand = Expand: ``{ $equation }.``
school-collect = { $moves ->
        [yes] Move all terms to the left side
       *[no] Write it in standard form
    }: ``{ $equation }.``
by-factor-theorem = the Factor Theorem
task-candidates = List the possible rational zeros of ``P({ $x }) = { $polynomial }.``
task-roots = Find all the rational zeros of ``P({ $x }) = { $polynomial }.``
task-test = Use { $method } to decide whether { $number } is a zero of ``P({ $x }) = { $polynomial }.``
    .answer = { $number } is { $root ->
        [yes] a zero.
       *[no] not a zero.
    }
answer-rational = { $count ->
        [0] There is no rational zero.
        [one] Rational zero: { $roots }.
       *[other] Rational zeros: { $roots }.
    }
task-factor = Factor completely over the rational numbers: ``P({ $x }) = { $polynomial }.``
all-candidates = List the possible rational zeros.
all-test = Use { $method } to decide whether the given number is a zero.
all-roots = Find all the rational zeros.
all-factor = Factor completely over the { $field ->
        [rational] rational
        [real] real
       *[complex] complex
    } numbers.
all-finish = Use the given solution to find all { $field ->
        [rational] rational
        [real] real
       *[complex] real and complex
    } solutions.
    .item = { $equation } (given: { $root })
all-descartes = Use Descartes’ Rule of Signs to say how many positive and negative zeros are possible.
all-solve = Solve. Find all { $field ->
        [rational] rational
        [real] real
       *[complex] real and complex
    } solutions.
school-last-quadratic = Factoring the trinomial gives ``{ $product } = 0.``
inequality-factored = In factored form, the inequality is ``{ $inequality }.``
inequality-no-root = The polynomial has no real zero, so it is { $positive ->
        [yes] positive
       *[no] negative
    } for every { $x }.
inequality-table = The sign chart shows the signs at the zeros and between them:
    .why = Each factor changes its sign only at its own zeros, and an even power is never negative.
    .name = Signs of a polynomial
    .theorem = Between two neighboring real zeros, a polynomial keeps one sign.
all-value = Use the Remainder Theorem to find the value at the given number.
multiplicity = { $number } { $count ->
        [0] is not a zero, so its multiplicity is 0.
       *[other] is a zero of multiplicity { $count }.
    }
all-multiplicity = Find the multiplicity of the given number as a zero.
sign-change = The signs differ, so by the Intermediate Value Theorem there is a zero between { $from } and { $to }.
sign-change-result = There is a zero between { $from } and { $to }.
gcd-factored = In factored form, ``{ $name }({ $x }) = { $product }.``
build-factors = With a factor for each zero, and a constant `a`, ``P({ $x }) = { $product }.``
build-simplest = With a factor for each zero, the simplest such polynomial is ``P({ $x }) = { $product }.``
all-build = Find { $fixed ->
        [yes] the polynomial `P` of least degree with rational coefficients that fits.
       *[no] a polynomial of least degree, with integer coefficients, that has these zeros.
    }
    .roots = { $count ->
        [one] Zero
       *[other] Zeros
    } { $roots }
sketch-multiplicities = The graph crosses the axis at a zero of odd multiplicity, and touches it at one of even multiplicity.
all-sketch = Sketch the graph, showing its end behavior and its intercepts.
graph-touching = Where it only touches, the zero has multiplicity 2.
condition-value = { $kind ->
        [value] Substituting,
        [factor] By the Factor Theorem,
       *[remainder] By the Remainder Theorem,
    } ``{ $working }.``
part-solve = Find all { $field ->
        [rational] rational
        [real] real
       *[complex] real and complex
    } solutions of `P({ $x }) = 0`.
part-finish = One zero is { $root }. { $solve }
part-test = Use { $method } to decide whether { $number } is a zero.
part-value = Use the Remainder Theorem to find { $value }.
part-multiplicity = Find the multiplicity of { $number } as a zero.
mistake-sign-flipped = the zero { $at } gets the wrong sign
mistake-all-signs-flipped = each factor `{ $x } - a` is matched with the zero `-a`
mistake-zero-lost = the zero `0` is lost in dividing by { $x }
mistake-root-lost = the zero { $at } is left out
mistake-untested-root = { $at } is taken for a zero without a test
mistake-multiplicity-ignored = a repeated zero counts only once
mistake-stopped-early = the dividing stops after exact division { $at }
mistake-sum-signs = the sums of the zeros do not alternate in sign
mistake-divisor-lost = the factor { $at } is missed
option-right = *Choice* { $letter }.
sheet-choose = Where there are choices, mark the one that is correct.
quiz-option = The correct choice:
mark-root = finding a zero
mark-ends = the end behavior
mark-sums = the sums of the zeros
mark-roots = the zeros
mark-working = the work
mark-option = the correct choice
