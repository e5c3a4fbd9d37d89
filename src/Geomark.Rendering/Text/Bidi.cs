using System.Globalization;
using System.Text;

namespace Geomark.Rendering;

/// <summary>The Unicode bidirectional algorithm (UAX 9) for one line, without explicit embeddings and isolates.</summary>
internal static class Bidi
{
    private const string Opening = "([{";
    private const string Closing = ")]}";

    private enum Kind
    {
        Neutral,
        Left,
        Right,
        Arabic,
        Digit,
        ArabicDigit,
        Sign,
        Terminator,
        Separator,
        Mark,
    }

    /// <summary>The level of each character, which is odd where the text runs from right to left, and the direction of the whole.</summary>
    public static int[] Levels(Rune[] text, out bool isRightToLeft)
    {
        var kinds = Array.ConvertAll(text, KindOf);
        isRightToLeft = Array.Find(kinds, kind => kind is Kind.Left or Kind.Right or Kind.Arabic) is Kind.Right or Kind.Arabic;
        if (!Array.Exists(kinds, kind => kind is Kind.Right or Kind.Arabic or Kind.ArabicDigit))
            return new int[text.Length];
        var whole = isRightToLeft ? Kind.Right : Kind.Left;
        ResolveWeak(kinds, whole);
        ResolveBrackets(text, kinds, whole);
        ResolveNeutral(kinds, whole);
        return Array.ConvertAll(kinds, kind => kind == Kind.Right ? 1 : kind == Kind.Left && whole == Kind.Left ? 0 : 2);
    }

    /// <summary>Puts runs in order from left to right (rule L2).</summary>
    public static void Reorder<T>(List<T> runs, Func<T, int> levelOf)
    {
        for (var level = 2; level > 0; level--)
        {
            for (var start = 0; start < runs.Count; start++)
            {
                var count = runs.Skip(start).TakeWhile(run => levelOf(run) >= level).Count();
                runs.Reverse(start, count);
                start += count;
            }
        }
    }

    private static Kind KindOf(Rune rune) => (rune.Value, Rune.GetUnicodeCategory(rune)) switch
    {
        (_, UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark) or (0x200C or 0x200D, _) => Kind.Mark,
        ((>= '0' and <= '9') or (>= 0x6F0 and <= 0x6F9), _) => Kind.Digit,
        ((>= 0x660 and <= 0x669) or 0x66B or 0x66C, _) => Kind.ArabicDigit,
        ('+' or '-' or 0x2212, _) => Kind.Sign,
        ('#' or '%' or '°' or 0x66A, _) or (_, UnicodeCategory.CurrencySymbol) => Kind.Terminator,
        (',' or '.' or '/' or ':' or 0x60C, _) => Kind.Separator,
        ((>= 0x600 and <= 0x7BF) or (>= 0x860 and <= 0x8FF) or (>= 0xFB50 and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFC), _) => Kind.Arabic,
        ((>= 0x590 and <= 0x85F) or 0x200F or (>= 0xFB1D and <= 0xFB4F) or (>= 0x10800 and <= 0x10FFF) or (>= 0x1E800 and <= 0x1EFFF), _) => Kind.Right,
        (0x200E, _) or (_, UnicodeCategory.SpacingCombiningMark) => Kind.Left,
        _ => Rune.IsLetterOrDigit(rune) ? Kind.Left : Kind.Neutral,
    };

    /// <summary>Numbers count as right-to-left for the neutrals beside them.</summary>
    private static Kind DirectionOf(Kind kind) => kind is Kind.Left or Kind.Neutral ? kind : Kind.Right;

    // Rules W1 to W7.
    private static void ResolveWeak(Kind[] kinds, Kind whole)
    {
        var strong = whole;
        for (var i = 0; i < kinds.Length; i++)
        {
            if (kinds[i] == Kind.Mark)
                kinds[i] = i == 0 ? whole : kinds[i - 1];
            else if (kinds[i] is Kind.Left or Kind.Right or Kind.Arabic)
                strong = kinds[i];
            else if (kinds[i] == Kind.Digit && strong == Kind.Arabic)
                kinds[i] = Kind.ArabicDigit;
        }
        for (var i = 1; i + 1 < kinds.Length; i++)
        {
            if ((kinds[i - 1], kinds[i], kinds[i + 1]) is (Kind.Digit, Kind.Sign or Kind.Separator, Kind.Digit) or (Kind.ArabicDigit, Kind.Separator, Kind.ArabicDigit))
                kinds[i] = kinds[i - 1];
        }
        for (var i = 0; i < kinds.Length; i++)
        {
            for (var before = i - 1; kinds[i] == Kind.Digit && before >= 0 && kinds[before] == Kind.Terminator; before--)
                kinds[before] = Kind.Digit;
            if (kinds[i] == Kind.Terminator && i > 0 && kinds[i - 1] == Kind.Digit)
                kinds[i] = Kind.Digit;
        }
        strong = whole;
        for (var i = 0; i < kinds.Length; i++)
        {
            kinds[i] = kinds[i] switch
            {
                Kind.Left => strong = Kind.Left,
                Kind.Right or Kind.Arabic => strong = Kind.Right,
                Kind.Digit when strong == Kind.Left => Kind.Left,
                Kind.Digit or Kind.ArabicDigit => kinds[i],
                _ => Kind.Neutral,
            };
        }
    }

    // Rule N0: both brackets of a pair face the same way.
    private static void ResolveBrackets(Rune[] text, Kind[] kinds, Kind whole)
    {
        var (open, pairs) = (new Stack<int>(), new List<(int Start, int End)>());
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i].IsAscii && Opening.Contains((char)text[i].Value, StringComparison.Ordinal))
                open.Push(i);
            else if (open.TryPeek(out var start) && text[i].Value == Closing[Opening.IndexOf((char)text[start].Value, StringComparison.Ordinal)])
                pairs.Add((open.Pop(), i));
        }
        foreach (var (start, end) in pairs.Order())
        {
            var inside = kinds[(start + 1)..end].Select(DirectionOf).Where(kind => kind != Kind.Neutral).ToList();
            if (inside.Count > 0)
                kinds[start] = kinds[end] = inside.Contains(whole) ? whole : kinds[..start].Select(DirectionOf).LastOrDefault(kind => kind != Kind.Neutral, whole);
        }
    }

    // Rules N1 and N2.
    private static void ResolveNeutral(Kind[] kinds, Kind whole)
    {
        for (var start = 0; start < kinds.Length; start++)
        {
            var end = start;
            while (end < kinds.Length && kinds[end] == Kind.Neutral)
                end++;
            var (before, after) = (start == 0 ? whole : DirectionOf(kinds[start - 1]), end == kinds.Length ? whole : DirectionOf(kinds[end]));
            kinds.AsSpan(start..end).Fill(before == after ? before : whole);
            start = end;
        }
    }
}
