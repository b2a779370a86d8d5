namespace GameBots.Protocol.Generator;

/// <summary>Writes the generated half of one message or command.</summary>
internal static class RecordEmitter
{
    public static string Emit(Declaration declaration) => $$"""

        namespace {{declaration.Type.ContainingNamespace.ToDisplayString()}}
        {
            partial record {{declaration.Type.Name}}
            {
                /// <inheritdoc/>
                public override string WireName => "{{declaration.WireName}}";
        {{(declaration.Fields.Length == 0 ? "" : Members(declaration))}}
            }
        }

        """;

    private static string Members(Declaration declaration) => $$"""

                private static readonly string[] _names = [{{string.Join(", ", declaration.Fields.Select(f => $"\"{f.WireName}\""))}}];

                internal override string[] AttributeNames => _names;

                internal override void Assign(int index, ref {{(declaration.IsCommand ? "ArgumentValue" : "ValueScanner")}} value)
                {
                    switch (index)
                    {
        {{Lines(4, declaration.Fields.Select((f, index) => $"case {index}: {f.Property} = value.{f.Reader}(); break;"))}}
                    }
                }

        {{(declaration.IsCommand ? CommandMembers(declaration) : MessageMembers(declaration))}}
        """;

    private static string CommandMembers(Declaration declaration) => $$"""
                internal override ulong RequiredArguments => {{RequiredBits(declaration.Fields)}};

                internal override void WriteAttributes(CommandWriter writer)
                {
        {{Lines(3, declaration.Fields.Select(f => Write(f, f.Writer)))}}
                }
        """;

    private static string MessageMembers(Declaration declaration) => $$"""
                internal override void ReadInOrder(ref ValueScanner line)
                {
        {{Lines(3, declaration.Fields.Select(f => $"{f.Property} = line.Open({f.Opening}) ? line.{f.Reader}() : {f.AbsentValue};"))}}
                }

                internal override void WriteAttributes(MessageWriter writer)
                {
        {{OtherShape(declaration)}}
        {{Lines(3, declaration.Fields.Select(f => Write(f, f.Writer)))}}
                }
        """;

    private static string OtherShape(Declaration declaration) => declaration.ShapeCondition is null ? "" : $$"""
                    if ({{declaration.ShapeCondition}})
                    {
        {{Lines(4, declaration.ShapeFields.Select(f => Write(f, f.Property == declaration.ShapeLowerCase ? "WriteLowerCase" : f.Writer)))}}
                        return;
                    }
        """;

    private static string Write(Field field, string method) => field.IsOptional
        ? $"{{ if ({field.Property} is {{ }} value) writer.{method}({field.Opening}, value); }}"
        : $"writer.{method}({field.Opening}, {field.Property});";

    private static ulong RequiredBits(Field[] fields) =>
        fields.Select((field, index) => field.IsOptional ? 0 : 1UL << index).Aggregate((all, bit) => all | bit);

    private static string Lines(int depth, IEnumerable<string> lines) =>
        string.Join("\n", lines.Select(line => new string(' ', 4 * depth) + line));
}
