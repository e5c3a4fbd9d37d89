namespace Geomark.Rendering.Labels;

/// <summary>
/// Chooses one place for each label so that as many as possible overlap nothing, by simulated annealing. It knows only which
/// places exclude each other. The places of label <c>i</c> are numbered from <c>firstPlace[i]</c> up to <c>firstPlace[i + 1]</c>.
/// </summary>
/// <param name="firstPlace">Where each label's places start, and where the last one's end.</param>
/// <param name="rivals">For each place, those of other labels that overlap it.</param>
/// <param name="fixedHarm">For each place, how many labels it costs by overlapping what cannot move, itself included.</param>
internal sealed class Annealer(int[] firstPlace, int[][] rivals, int[] fixedHarm)
{
    // Temperatures are in labels lost. Hotter is random, and colder is frozen.
    private const double Hottest = 0.36, Coldest = 0.11;
    private const int Block = 1024, SweepsInARow = 50, MostSweeps = 400, FewestSweeps = 10, RivalsSeenForOneLabel = 15_000, Vacant = 1 << 20, MostHarm = 15;

    // For each place, how many things overlap it, plus Vacant if no label has it. So 0 marks a label that is free.
    private readonly int[] _loads = Array.ConvertAll(fixedHarm, harm => Vacant + Math.Min(1, harm));
    private readonly int[] _chosen = firstPlace[..^1];
    private readonly double[] _odds = new double[MostHarm + 1];
    private readonly double[] _sums = new double[firstPlace.Zip(firstPlace.Skip(1), (first, next) => next - first).Max()];

    /// <summary>For each label, which of its own places it gets, and whether it is free there.</summary>
    public (int Choice, bool IsFree)[] Run(Random random)
    {
        foreach (var place in _chosen)
            Shift(place, 1);
        var sweeps = (int)Math.Clamp((long)RivalsSeenForOneLabel * _chosen.Length / (1 + rivals.Sum(each => (long)each.Length)), FewestSweeps, MostSweeps);
        // Labels that follow each other are neighbours. A block of them has several sweeps in a row, while it is in the processor's cache.
        for (var round = 0; round < sweeps + FewestSweeps; round += SweepsInARow)
        {
            for (var block = 0; block < _chosen.Length; block += Block)
            {
                for (var sweep = round; sweep < Math.Min(round + SweepsInARow, sweeps + FewestSweeps); sweep++)
                    Sweep(block, sweep < sweeps ? double.Lerp(Hottest, Coldest, (double)sweep / sweeps) : Coldest / 4, random);
            }
        }
        return [.. _chosen.Select((place, label) => (place - firstPlace[label], _loads[place] == 0))];
    }

    private void Sweep(int block, double temperature, Random random)
    {
        for (var harm = 0; harm <= MostHarm; harm++)
            _odds[harm] = Math.Exp(-harm / temperature);
        for (var label = block; label < Math.Min(_chosen.Length, block + Block); label++)
        {
            // A place that nothing can overlap is never worth leaving.
            if (rivals[_chosen[label]].Length > 0 || fixedHarm[_chosen[label]] > 0)
                Redraw(label, random.NextDouble());
        }
    }

    /// <summary>Lifts a label and draws lots among its places, each the less likely the more labels it would cost.</summary>
    private void Redraw(int label, double lot)
    {
        var (loads, first, count, sum) = (_loads, firstPlace[label], firstPlace[label + 1] - firstPlace[label], 0.0);
        Shift(_chosen[label], -1);
        for (var i = 0; i < count; i++)
        {
            var harm = 0;
            if (loads[first + i] != Vacant)
            {
                harm = Math.Max(1, fixedHarm[first + i]);
                foreach (var rival in rivals[first + i])
                    harm += loads[rival] == 0 ? 1 : 0;
            }
            _sums[i] = sum += _odds[Math.Min(harm, MostHarm)];
        }

        var choice = 0;
        for (var i = 0; i < count - 1; i++)
            choice += _sums[i] < lot * sum ? 1 : 0;
        Shift(_chosen[label] = first + choice, 1);
    }

    private void Shift(int place, int step)
    {
        var loads = _loads;
        loads[place] -= step * Vacant;
        foreach (var rival in rivals[place])
            loads[rival] += step;
    }
}
