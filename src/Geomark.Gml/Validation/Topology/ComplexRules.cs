namespace Geomark.Gml.Validation;

/// <summary>The rules on complexes (GML 3.1, 13.3.22 and 13.3.23).</summary>
internal sealed class ComplexRules(TopologyGraph graph)
{
    private readonly HashSet<(string Whole, string Part)> _subs = [.. graph.Complexes.Values.SelectMany(whole => whole.Subs.Select(sub => (whole.Key, sub.Key)))];
    private readonly HashSet<(string Whole, string Part)> _supers = [.. graph.Complexes.Values.SelectMany(part => part.Supers.Select(super => (super.Key, part.Key)))];

    public void CheckAll()
    {
        // A file may state that one complex is in another from either side.
        var parts = _subs.Union(_supers).ToLookup(pair => pair.Whole, pair => pair.Part);
        foreach (var complex in graph.Complexes.Values)
        {
            var inside = PartsOf(complex, parts);
            if (inside.Contains(complex.Key))
                Report(complex, $"The {complex} is a subcomplex of itself. Remove a subComplex or superComplex.");
            CheckMaximal(complex);
            CheckAgreement(complex);
            CheckClosure(complex, inside);
        }
    }

    private void Report(ComplexRecord complex, string message, Location? at = null) => graph.Run.Report(TopologySuite.Complex, at ?? complex.Location, message, complex.Key);

    private ComplexRecord? Find(string key) => graph.Complexes.GetValueOrDefault(key);

    private static HashSet<string> PartsOf(ComplexRecord complex, ILookup<string, string> parts)
    {
        var found = new HashSet<string>();
        for (List<string> level = [complex.Key]; level.Count > 0;)
            level = [.. level.SelectMany(whole => parts[whole]).Where(found.Add)];
        return found;
    }

    private void CheckMaximal(ComplexRecord complex)
    {
        if (complex.IsMaximal && complex.Supers.Count > 0)
            Report(complex, $"The {complex} is maximal, but has a supercomplex. Remove that, or isMaximal.", complex.Supers[0].Location);
        if (complex.Maximal is not [var link, ..] || Find(link.Key) is not { } maximal)
            return;
        if (!maximal.IsMaximal)
            Report(complex, $"The maximalComplex of the {complex} is {Quote.Of(maximal.Key)}, which does not have isMaximal=\"true\". Add that, or correct the link.", link.Location);
        else if (complex.IsMaximal && maximal != complex)
            Report(complex, $"The {complex} is maximal, so its maximalComplex is itself and not {Quote.Of(maximal.Key)}. Correct the link.", link.Location);
    }

    private void CheckAgreement(ComplexRecord complex)
    {
        foreach (var link in complex.Subs)
        {
            if (Find(link.Key) is not { } part)
                continue;
            if (part.Supers.Count > 0 && !_supers.Contains((complex.Key, part.Key)))
                Report(complex, $"The {complex} has the sub{part}, which lists other supercomplexes and not this one. Make the two agree.", link.Location);
            else if (part.Maximal is [var theirs, ..] && complex.Maximal is [var ours, ..] && theirs.Key != ours.Key)
                Report(complex, $"The {complex} and its sub{part} name different maximal complexes. There is only one.", link.Location);
        }
        foreach (var link in complex.Supers)
        {
            if (Find(link.Key) is { Subs.Count: > 0 } whole && !_subs.Contains((whole.Key, complex.Key)))
                Report(complex, $"The {complex} has the super{whole}, which lists other subcomplexes and not this one. Make the two agree.", link.Location);
        }
    }

    private void CheckClosure(ComplexRecord complex, HashSet<string> inside)
    {
        var parts = inside.Select(Find).Prepend(complex).ToList();
        if (parts.Contains(null))
        {
            graph.Run.NotRun(TopologySuite.Complex, complex.Location, "a subcomplex is not in this file", complex.Key);
            return;
        }
        var held = parts.SelectMany(part => part!.Members).Select(member => member.Key).ToHashSet();
        foreach (var member in complex.Members.Select(member => graph.Primitives.GetValueOrDefault(member.Key)).OfType<PrimitiveRecord>())
        {
            if (member.Boundary.Where(use => !held.Contains(use.Key)).Select(use => graph.Find(use, member.Dimension - 1)).FirstOrDefault(part => part is not null) is { } missing)
                Report(complex, $"The {complex} holds the {member}, but not the {missing} in its boundary. Add that as a member.", member.Location);
        }
    }
}
