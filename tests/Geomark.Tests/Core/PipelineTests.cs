using Geomark.Features;

namespace Geomark.Tests.Core;

/// <summary>Each test runs with a caller that can only wait, and with one that helps.</summary>
public sealed class PipelineTests
{
    private const long Heavy = 40_000;

    [Theory, InlineData(false), InlineData(true)]
    public void Stages_keep_the_order(bool helps) => Run(helps, () =>
    {
        var items = Enumerable.Range(0, 300).ReadAhead(_ => Heavy, isMinor: true).ReadAhead(_ => Heavy).SelectMany(hundred => Enumerable.Range(100 * hundred, 100).ReadAhead(item => item)).ReadAhead(_ => Heavy / 7);

        Assert.Equal(Enumerable.Range(0, 30_000), items);
    });

    [Theory, InlineData(false), InlineData(true)]
    public void A_fault_comes_after_the_items_before_it(bool helps) => Run(helps, () =>
    {
        var seen = new List<int>();
        var items = Enumerable.Range(0, 1000).Select(item => item < 500 ? item : throw new FormatException()).ReadAhead(_ => Heavy).ReadAhead(_ => Heavy);

        Assert.Throws<FormatException>(() => seen.AddRange(items));
        Assert.Equal(Enumerable.Range(0, 500), seen);
    });

    [Theory, InlineData(false), InlineData(true)]
    public void A_source_that_is_left_is_not_far_ahead_and_is_disposed(bool helps) => Run(helps, () =>
    {
        var (made, isDisposed) = (0, false);
        IEnumerable<int> Endless()
        {
            try
            {
                while (true)
                    yield return made++;
            }
            finally
            {
                isDisposed = true;
            }
        }

        Assert.Equal(1000, Endless().ReadAhead(_ => Heavy).ReadAhead(_ => Heavy).ElementAt(1000));
        Assert.True(isDisposed);
        Assert.InRange(made, 1001, 1050);
    });

    [Theory, InlineData(false), InlineData(true)]
    public void A_stage_always_has_a_large_stack(bool helps) => Run(helps, () =>
        Assert.DoesNotContain(false, Enumerable.Range(0, 3000).Select(_ => LargeStack.IsHere).ReadAhead(_ => Heavy).Select(was => was && LargeStack.IsHere).ReadAhead(_ => Heavy)));

    private static void Run(bool helps, Action test)
    {
        if (helps)
            LargeStack.Run(test);
        else
            test();
    }
}
