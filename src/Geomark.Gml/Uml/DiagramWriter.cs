using System.Text;

namespace Geomark.Gml;

/// <summary>The language of a class diagram.</summary>
public enum DiagramFormat
{
    /// <summary>Mermaid.</summary>
    Mermaid,

    /// <summary>PlantUML.</summary>
    PlantUml,
}

/// <summary>Spells classes as a diagram. Names keep only letters, digits and a few signs, so that none acts as the diagram's own syntax.</summary>
internal static class DiagramWriter
{
    private const int MostLiterals = 20;

    public static string Write(IReadOnlyCollection<UmlClass> classes, DiagramFormat format)
    {
        var isMermaid = format == DiagramFormat.Mermaid;
        List<string> lines = [isMermaid ? "classDiagram" : "@startuml"];
        foreach (var own in classes)
        {
            var stereotype = $"<<{own.Stereotype}{(own.IsAbstract && isMermaid ? ", abstract" : "")}>>";
            lines.AddRange(isMermaid ? [$"  class {Word(own.Name)} {{", $"    {stereotype}"] : [$"  {(own.IsAbstract ? "abstract " : "")}class {Word(own.Name)} {stereotype} {{"]);
            lines.AddRange(own.HasLiterals
                ? own.Properties.Take(MostLiterals).Select(each => $"    {Word(each.Name, " ,")}{(each.InitialValue is { } code ? $" = {Word(code, " .")}" : "")}").Concat(own.Properties.Count > MostLiterals ? [$"    and {own.Properties.Count - MostLiterals} more"] : [])
                : own.Properties.Where(each => !each.IsRole).Select(each => $"    +{Word(each.Name)} : {Word(each.Type.Name)}{(each.Multiplicity == "1" ? "" : $" [{each.Multiplicity}]")}"));
            lines.Add("  }");
        }
        foreach (var own in classes)
        {
            lines.AddRange(own.Supertypes.Select(type => $"  {Word(type.Name)} <|-- {Word(own.Name)}"));
            lines.AddRange(own.Properties.Where(each => each.IsRole).Select(each => $"  {Word(own.Name)} {(each.IsComposition ? "*-->" : "-->")} \"{each.Multiplicity}\" {Word(each.Type.Name)} : {Word(each.Name)}"));
        }
        return new StringBuilder().AppendJoin('\n', lines).Append(isMermaid ? "\n" : "\n@enduml\n").ToString();
    }

    private static string Word(string name, string allowed = "") => name.Length == 0 ? "_" : string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) || allowed.Contains(letter, StringComparison.Ordinal) ? letter : '_'));
}
