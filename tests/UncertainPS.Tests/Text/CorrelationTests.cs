using UncertainPS.Text;

namespace UncertainPS.Tests.Text;

public sealed class CorrelationTests
{
    [Fact]
    public void A_cycle_is_refused_with_its_steps()
    {
        CorrelationRule[] rules = [Rule(1, "a", 2, "b"), Rule(2, "b", 3, "c"), Rule(3, "c", 2, "b")];
        Engine.Fails(
            ErrorId.CorrelationCycle,
            () => Engine.Parse("abc", "d", rules),
            "'b' at position 2 depends on 'c' at position 3, which depends on 'b' at position 2."
        );
        Engine.Fails(ErrorId.CorrelationCycle, () => Engine.Parse("abc", "d", Rule(1, "a", 1, "a")), "document 'd'");
    }

    private static CorrelationRule Rule(int position, string symbol, int givenPosition, string givenSymbol) =>
        new(position, symbol, givenPosition, givenSymbol, IfPresent: 0.3, IfAbsent: 0.4);
}
