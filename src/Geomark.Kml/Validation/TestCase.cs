using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Kml.Validation;

/// <summary>Where a test case stands in one suite.</summary>
/// <param name="Number">Its number there; 0 if that suite does not have it.</param>
/// <param name="Clause">The clause of that version of KML which it tests.</param>
internal readonly record struct Atc(int Number, string Clause);

/// <summary>A test case of one suite or both, with its checks. Each check is run on the elements of one kind.</summary>
internal sealed class TestCase(Atc in22, Atc in23, string title, string demand, string? demandIn23 = null)
{
    private const int LastOfLevel1 = 41;
    private const int LastOfLevel2 = 68;

    private readonly List<(Func<ElementView, bool> Applies, Action<ElementView, Inspection> Run)> _checks = [];

    public int NumberIn(KmlVersion version) => (version == KmlVersion.Kml22 ? in22 : in23).Number;

    public ValidationRule RuleIn(KmlVersion version) => version == KmlVersion.Kml22
        ? new($"kml-2.2/ATC-{in22.Number}", in22.Number switch { <= LastOfLevel1 => 1, <= LastOfLevel2 => 2, _ => 3 }, title, $"OGC KML 2.2, {in22.Clause}", demand)
        : new($"kml-2.3/ATC-{in23.Number}", in23.Number / 100, title, $"OGC KML 2.3, {in23.Clause}", demandIn23 ?? demand);

    /// <summary>The checks for elements of the same kind as <paramref name="sample"/>.</summary>
    public IEnumerable<Action<ElementView, Inspection>> ChecksFor(ElementView sample) => _checks.Where(check => check.Applies(sample)).Select(check => check.Run);

    public TestCase On<T>(Action<T, Inspection> check)
        where T : ElementView
    {
        _checks.Add((view => view is T, (view, inspection) => check((T)view, inspection)));
        return this;
    }

    /// <summary>A check that is waived inside an <c>Update</c>, where an element states only what changes.</summary>
    public TestCase OutsideUpdate<T>(Action<T, Inspection> check)
        where T : ElementView => On<T>((view, inspection) =>
        {
            if (!inspection.IsInUpdate)
                check(view, inspection);
        });
}
