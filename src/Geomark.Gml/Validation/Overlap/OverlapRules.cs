using Geomark.Geometries;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The rules that the shells of a solid are simple (GML 3.1, 10.2.3.4), and that the members of a complex are disjoint (11.2).</summary>
internal sealed class OverlapRules(Workbench bench)
{
    public void CheckShell(Element at, Geometry shell)
    {
        if (AggregateGeometry.Leaves(shell).ToList() is [_, _, ..] faces && Arrangement.Of(bench, at, faces, isFirstAround: false, GmlSuite.ShellSimple) is { } arrangement)
        {
            Check(GmlSuite.ShellSimple, at, arrangement, (first, second, place) =>
                (at, $"Faces {first + 1} and {second + 1} of {at} cut through or overlap each other at {place}. Let them meet only at their edges."));
        }
    }

    /// <summary>A cavity shares no space with another, or with all that is around the exterior.</summary>
    public void CheckCavities(Element solid, Geometry exterior, IEnumerable<Geometry> interiors)
    {
        List<Geometry> shells = [.. interiors.Prepend(exterior).Select(shell => new AggregateGeometry(AggregateKind.Solid, AggregateGeometry.Leaves(shell).Where(face => face.Dimension == 2)))];
        if (Arrangement.Of(bench, solid, shells, isFirstAround: true, GmlSuite.ShellSimple) is not { } arrangement)
            return;
        Check(GmlSuite.ShellSimple, solid, arrangement, (first, second, place) => (solid, first == 0
            ? $"Interior shell {second} of {solid} reaches outside the exterior at {place}. Move it inside, or make it a solid of its own."
            : $"Interior shells {first} and {second} of {solid} overlap at {place}. Make them one cavity."));
    }

    /// <summary>False if it has reported an overlap.</summary>
    public bool CheckMembers(Element complex, List<(Element At, Geometry Value)> members, Arrangement arrangement) =>
        members.Count < 2 || !bench.Inspection.Run.IsSelected(GmlSuite.Disjoint) || Check(GmlSuite.Disjoint, complex, arrangement, (first, second, place) => (members[second].At,
            $"Members {first + 1} and {second + 1} of {complex} overlap at {place}. Split them so that they share only boundaries, or use an aggregate such as MultiGeometry."));

    private bool Check(ValidationRule rule, Element whole, Arrangement arrangement, Func<int, int, Position, (Element At, string Message)> describe)
    {
        var overlap = OverlapSearch.Among(arrangement.Bodies, arrangement.Effort);
        if (arrangement.Effort.IsSpent)
            bench.Inspection.NotRun(rule, whole, Effort.Reason);
        if (arrangement.Effort.IsSpent || overlap is not var (first, second, place))
            return true;
        var (at, message) = describe(first, second, arrangement.Frame.PositionOf(place));
        // The standard gives such a face no surface, and other triangles might pass clear.
        if (arrangement.Bodies[first].IsWarped || arrangement.Bodies[second].IsWarped)
            bench.Inspection.Report(rule, at, $"{message} A face that is not planar was cut into triangles to tell.", Severity.Warning);
        else
            bench.Fail(rule, at, message);
        return false;
    }
}
