using Microsoft.CodeAnalysis;

namespace GameBots.Protocol.Generator;

/// <summary>A record marked [Wire]: one message or command.</summary>
internal sealed class Declaration
{
    public Declaration(INamedTypeSymbol type)
    {
        Type = type;
        WireName = type.FindAttribute("WireAttribute").FirstArgument() ?? type.Name;
        Fields = [.. type.GetMembers().OfType<IPropertySymbol>().Where(Field.IsOnTheWire).Select(property => new Field(property))];

        var shape = type.FindAttribute("ShapeAttribute");
        ShapeCondition = shape.FirstArgument();
        ShapeLowerCase = shape.NamedArgument("LowerCase");
        ShapeFields = shape.NamedArgument("Order")?.Split(' ').Select(FieldNamed).ToArray() ?? Fields;
    }

    public INamedTypeSymbol Type { get; }

    public string WireName { get; }

    public bool IsCommand => Type.BaseType?.Name == "Command";

    public Field[] Fields { get; }

    /// <summary>The property that selects the second way of printing this message, if it has one.</summary>
    public string? ShapeCondition { get; }

    public string? ShapeLowerCase { get; }

    public Field[] ShapeFields { get; }

    private Field FieldNamed(string name) =>
        Fields.FirstOrDefault(field => field.Property == name)
        ?? throw new InvalidOperationException($"The shape of {Type.Name} names {name}, which is not one of its properties.");
}
