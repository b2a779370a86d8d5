using System.Globalization;

namespace GameBots.Maps;

/// <summary>Reads the actors out of T3D's <c>Begin</c> and <c>End</c> blocks. Blocks that have no bearing on collision are passed over.</summary>
internal sealed class T3dParser
{
    private const int MaxDepth = 32;
    private const int MaxValuesEach = 10_000;

    private readonly string _path;
    private readonly Stack<(string Kind, int Line)> _open = new();
    private readonly List<Actor> _actors = [];
    private readonly List<Vector3> _corners = [];
    private Actor? _actor;
    private SurfaceFlags _flags;
    private int _line;

    private T3dParser(string path) => _path = path;

    public static List<Actor> Parse(ReadOnlySpan<char> text, string path)
    {
        var parser = new T3dParser(path);
        bool isT3d = false;
        while (!text.IsEmpty)
        {
            parser._line++;
            parser.Read(WordReader.TakeLine(ref text).Trim());
            isT3d |= parser._open.Count > 0;
        }

        return parser._open.TryPeek(out var block) ? throw BadFile.At(path, block.Line, $"'Begin {block.Kind}' has no end. The file may be cut short.")
            : isT3d ? parser._actors
            : throw BadFile.Whole(path, "this is not T3D text, which starts with 'Begin Map'. Check that it is the right file.");
    }

    private static bool Is(ReadOnlySpan<char> word, string keyword) => word.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    private static ReadOnlySpan<char> TakeWord(scoped ref ReadOnlySpan<char> line)
    {
        int end = 0;
        while (end < line.Length && !char.IsWhiteSpace(line[end]))
        {
            end++;
        }

        var word = line[..end];
        line = line[end..].TrimStart();
        return word;
    }

    private static string? Attribute(ReadOnlySpan<char> line, string keyAndEquals)
    {
        while (!line.IsEmpty)
        {
            var word = TakeWord(ref line);
            if (word.StartsWith(keyAndEquals, StringComparison.OrdinalIgnoreCase))
            {
                return word[keyAndEquals.Length..].Trim("\"'").ToString();
            }
        }

        return null;
    }

    private void Read(ReadOnlySpan<char> line)
    {
        var rest = line;
        var word = TakeWord(ref rest);
        string inside = _open.TryPeek(out var block) ? block.Kind : "";
        if (Is(word, "Begin"))
        {
            Begin(TakeWord(ref rest), rest);
        }
        else if (Is(word, "End"))
        {
            End(TakeWord(ref rest));
        }
        else if (Is(word, "Vertex") && Is(inside, "Polygon"))
        {
            _corners.Add(_corners.Count < MapLimits.PolygonCorners ? Vertex(rest) : throw Error($"the limit is {MapLimits.PolygonCorners} corners in a polygon."));
        }
        else if (Is(inside, "Actor") && line.IndexOf('=') is > 0 and int equals)
        {
            var values = _actor!.Values.Count < MaxValuesEach ? _actor.Values : throw Error($"the limit is {MaxValuesEach} values in an actor.");
            T3dValue.Set(values, line[..equals], line[(equals + 1)..], _path, _line);
        }
    }

    private void Begin(ReadOnlySpan<char> kind, ReadOnlySpan<char> attributes)
    {
        if (_open.Count >= MaxDepth || _actors.Count >= MapLimits.Actors)
        {
            throw Error($"the limit is {MapLimits.Actors} actors, and blocks {MaxDepth} deep.");
        }

        if (Is(kind, "Actor"))
        {
            string className = _actor is not null ? throw Error($"an actor begins inside {_actor.Name}, which has no 'End Actor'.")
                : Name(GameClasses.WithoutPackage(Attribute(attributes, "Class=") ?? ""), "Class");
            _actor = new Actor(Name(Attribute(attributes, "Name=") ?? $"{className}{_actors.Count}", "Name"), className, new Properties(_path));
        }
        else if (Is(kind, "Polygon"))
        {
            _corners.Clear();
            _flags = long.TryParse(Attribute(attributes, "Flags="), CultureInfo.InvariantCulture, out long flags) ? (SurfaceFlags)(int)flags : default;
        }

        _open.Push((BadFile.Quote(kind)[1..^1], _line));
    }

    private void End(ReadOnlySpan<char> kind)
    {
        if (!_open.TryPop(out var block) || !Is(kind, block.Kind))
        {
            throw Error($"{BadFile.Quote($"End {kind}")} {(block.Kind is null ? "has no beginning" : $"does not match 'Begin {block.Kind}' on line {block.Line}")}.");
        }

        if (Is(kind, "Actor"))
        {
            _actors.Add(_actor!);
            _actor = null;
        }
        else if (Is(kind, "Polygon") && _corners.Count >= 3)
        {
            _actor?.Polygons.Add(new BrushPolygon([.. _corners], _flags));
        }
    }

    private string Name(string name, string key) => name.Length is > 0 and <= MapLimits.ObjectNameLength && !name.Any(char.IsControl)
        ? name
        : throw Error($"an actor needs a {key}= of 1 to {MapLimits.ObjectNameLength} printable characters.");

    private Vector3 Vertex(ReadOnlySpan<char> text)
    {
        if (text.Count(',') != 2)
        {
            throw Error("a vertex needs three numbers with commas between them, and points for decimals.");
        }

        Vector3 vertex = default;
        int axis = 0;
        foreach (var part in text.Split(','))
        {
            vertex[axis++] = float.TryParse(text[part].Trim(), NumberStyles.Float, CultureInfo.InvariantCulture, out float number) && float.IsFinite(number)
                ? number
                : throw Error(BadFile.NotANumber(text[part]));
        }

        return MapLimits.Holds(vertex) ? vertex : throw Error(MapLimits.OutsideWorld);
    }

    private InvalidDataException Error(string cause) => BadFile.At(_path, _line, cause);
}
