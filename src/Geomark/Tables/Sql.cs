namespace Geomark.Tables;

/// <summary>What SQLite and PostgreSQL spell alike.</summary>
internal static class Sql
{
    public static string Name(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
