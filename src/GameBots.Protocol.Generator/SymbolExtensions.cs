using Microsoft.CodeAnalysis;

namespace GameBots.Protocol.Generator;

internal static class SymbolExtensions
{
    public static AttributeData? FindAttribute(this ISymbol symbol, string className) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == className);

    public static string? FirstArgument(this AttributeData? attribute) =>
        attribute?.ConstructorArguments.FirstOrDefault().Value as string;

    public static string? NamedArgument(this AttributeData? attribute, string name) =>
        attribute?.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value as string;
}
