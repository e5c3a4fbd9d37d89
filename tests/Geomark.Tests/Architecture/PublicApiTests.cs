using System.Reflection;
using System.Runtime.CompilerServices;

namespace Geomark.Tests.Architecture;

/// <summary>Keeps a listing of each library's public API, so that a change to it shows in the diff.</summary>
public sealed class PublicApiTests
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    [Theory]
    [InlineData("Geomark")]
    [InlineData("Geomark.Annotations")]
    [InlineData("Geomark.Core")]
    [InlineData("Geomark.Gml")]
    [InlineData("Geomark.Kml")]
    [InlineData("Geomark.Rendering")]
    public void The_public_API_is_as_listed(string library)
    {
        var path = Path.Combine(Folders.Root, "tests", "Geomark.Tests", "Architecture", "PublicApi", $"{library}.txt");
        string[] actual = [.. Assembly.Load(library).GetExportedTypes().OrderBy(type => type.FullName, StringComparer.Ordinal).SelectMany(Lines)];
        if (Environment.GetEnvironmentVariable("GEOMARK_UPDATE_API") == "1")
            File.WriteAllLines(path, actual);

        var listed = File.ReadAllLines(path);
        string[] changes = [.. listed.Except(actual).Select(line => $"- {line}"), .. actual.Except(listed).Select(line => $"+ {line}")];

        Assert.True(listed.SequenceEqual(actual), $"If this change is meant, run ./test --update-api.\n{string.Join('\n', changes)}");
    }

    private static IEnumerable<string> Lines(Type type)
    {
        var kind = type switch
        {
            { IsEnum: true } => "enum",
            { IsValueType: true } => "struct",
            { IsInterface: true } => "interface",
            { IsAbstract: true, IsSealed: true } => "static class",
            { IsAbstract: true } => "abstract class",
            _ => type.IsSealed ? "sealed class" : "class",
        };
        string[] bases = [.. type.GetInterfaces().Where(face => face.IsVisible && !type.IsEnum).Select(Name).Order(StringComparer.Ordinal)];
        if (type is { IsClass: true, BaseType: { } parent } && parent != typeof(object))
            bases = [Name(parent), .. bases];
        return type.GetMembers(Declared).Select(Signature).OfType<string>().Order(StringComparer.Ordinal).Select(line => $"    {line}")
            .Prepend($"{kind} {type.Namespace}.{Name(type)}{(bases is [] ? "" : " : ")}{string.Join(", ", bases)}");
    }

    private static string? Signature(MemberInfo member) => member switch
    {
        FieldInfo { IsPublic: true, IsSpecialName: false } field => $"{field.Name}: {Name(field.FieldType)}{(field.IsLiteral ? $" = {field.GetRawConstantValue()}" : "")}",
        PropertyInfo property when IsVisible(property.GetMethod) && property.Name != "EqualityContract" =>
            $"{Static(property.GetMethod!)}{property.Name}{(property.GetIndexParameters() is [_, ..] index ? $"[{List(index)}]" : "")}: {Name(property.PropertyType)}{Setter(property.SetMethod)}",
        ConstructorInfo constructor when IsVisible(constructor) => $"new({List(constructor.GetParameters())})",
        MethodInfo method when IsVisible(method) && !method.IsDefined(typeof(CompilerGeneratedAttribute)) && (!method.IsSpecialName || method.Name is ['o', 'p', '_', ..]) =>
            $"{Static(method)}{method.Name}({List(method.GetParameters())}): {Name(method.ReturnType)}",
        _ => null,
    };

    private static bool IsVisible(MethodBase? method) => method is { IsPublic: true } or { IsFamily: true } or { IsFamilyOrAssembly: true };

    private static string Static(MethodInfo method) => method.IsStatic ? "static " : "";

    private static string Setter(MethodInfo? setter) => !IsVisible(setter) ? "" : setter!.ReturnParameter.GetRequiredCustomModifiers() is [] ? ", set" : ", init";

    private static string List(ParameterInfo[] parameters) =>
        string.Join(", ", parameters.Select(parameter => $"{Name(parameter.ParameterType)} {parameter.Name}{(parameter.IsOptional ? "?" : "")}"));

    private static string Name(Type type) => type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Name))}>" : type.Name;
}
