using Microsoft.CodeAnalysis;

namespace GameBots.Protocol.Generator;

/// <summary>A property that stands for one {Name value} pair.</summary>
internal sealed class Field
{
    public Field(IPropertySymbol property)
    {
        var wire = property.FindAttribute("WireAttribute");
        var type = property.Type is INamedTypeSymbol { Name: "Nullable" } nullable ? nullable.TypeArguments[0] : property.Type;

        Property = property.Name;
        WireName = wire.FirstArgument() ?? property.Name;
        IsOptional = property.NullableAnnotation == NullableAnnotation.Annotated;
        Reader = wire.NamedArgument("Reader") ?? "Read" + type.Name;
        Writer = wire.NamedArgument("Writer") ?? "Write";
        AbsentValue = IsOptional ? "null" : type.SpecialType == SpecialType.System_String ? "\"\"" : "default";
    }

    public string Property { get; }

    public string WireName { get; }

    public bool IsOptional { get; }

    public string Reader { get; }

    public string Writer { get; }

    public string AbsentValue { get; }

    /// <summary>The bytes that come before the value, as a C# literal.</summary>
    public string Opening => $"\" {{{WireName} \"u8";

    public static bool IsOnTheWire(IPropertySymbol property) =>
        property.SetMethod is not null
        && (property.DeclaredAccessibility == Accessibility.Public || property.FindAttribute("WireAttribute") is not null);
}
