namespace GameBots.Maps;

/// <summary>An Unreal Engine 2 package: tables of names, imports and exports. An object's bytes are read when it is asked for.</summary>
internal sealed class Package
{
    private const int Signature = unchecked((int)0x9E2A83C1);
    private const int HeaderBytes = 36;
    private const int OldestVersion = 117;
    private const int NewestVersion = 129;
    private const int MaxTableBytes = 32 * BoundedFile.Megabyte;
    private const int MaxPathDepth = 16;

    private readonly Stream _stream;
    private readonly string[] _names;
    private readonly (int Outer, string Name)[] _imports;
    private ILookup<string, Export>? _byName;
    private long _allowance;

    /// <param name="stream">Seekable, and open for as long as objects are read.</param>
    /// <param name="path">The file, for errors.</param>
    public Package(Stream stream, string path)
    {
        (_stream, Path) = (stream, path);
        long length = stream.CanSeek ? stream.Length : 0;

        // Objects do not overlap, so a file that has us read it many times over is not a real one.
        _allowance = (8 * length) + BoundedFile.Megabyte;
        var header = length < 4 ? null : Bytes(0, (int)Math.Min(length, HeaderBytes), "the header");
        if (header?.Int32() != Signature)
        {
            throw BadFile.Whole(path, length == 0 ? "the file is empty." : "this is not an Unreal package. If it was downloaded as .uz2 or .zip, unpack it first.");
        }

        int version = length >= HeaderBytes ? header.UInt16() : throw CutShort("the header");
        if (version is < OldestVersion or > NewestVersion)
        {
            throw BadFile.Whole(path, $"this package has version {version} and is from another game; UT2004 writes 128. Export the level from its editor as T3D.");
        }

        header.Take(6);
        _names = Table(header, "the table of names", 5, 300, (table, _) => ReadName(table));
        Exports = Table(header, "the table of exports", 12, 40, ReadExport);
        _imports = Table(header, "the table of imports", 7, 20, (table, _) =>
        {
            table.SkipIndices(2);
            return (table.Int32(), Name(table));
        });
    }

    public string Path { get; }

    public Export[] Exports { get; }

    public string Name(PackageReader reader) => reader.At(_names, reader.Index(), "name");

    /// <summary>Null for a reference to nothing, or to another package.</summary>
    public Export? ExportAt(int reference) => reference > 0 ? Entry(Exports, reference) : null;

    /// <summary>The object of a class at a path within this package, such as <c>Group.Name</c>. Text may name it without its group.</summary>
    public Export? Find(string path, string className)
    {
        const int MaxNamesakes = 1000;

        _byName ??= Exports.ToLookup(export => export.Name, StringComparer.OrdinalIgnoreCase);
        var named = _byName[GameClasses.WithoutPackage(path)].Take(MaxNamesakes).Where(export => GameClasses.Is(ClassOf(export), className));
        return named.FirstOrDefault(export => GameClasses.Is(PathOf(export.Reference), $"MyLevel.{path}")) ?? named.FirstOrDefault();
    }

    public string ClassOf(Export export) => export.Class == 0 ? "Class" : Link(export.Class).Name;

    /// <summary>An object's path as the editor writes it, in which this package is <c>MyLevel</c>.</summary>
    public string PathOf(int reference)
    {
        string? path = null;
        for (int depth = 0, at = reference; at != 0; depth++)
        {
            (at, string name) = depth < MaxPathDepth ? Link(at) : throw BadFile.Whole(Path, "the file is damaged: an object lies inside itself.");
            path = path is null ? name : $"{name}.{path}";
        }

        return reference > 0 ? $"MyLevel.{path}" : path ?? "None";
    }

    /// <summary>An object's properties, and a reader that stands at the data of its class.</summary>
    public (Properties Values, PackageReader Data) Open(Export export)
    {
        const int HasScriptState = 0x02000000;

        var reader = Bytes(export.Offset, export.Size, $"the object {export.Name}");
        if ((export.Flags & HasScriptState) != 0)
        {
            int node = reader.Index();
            reader.Index();
            reader.Take(12);
            reader.SkipIndices(node == 0 ? 0 : 1);
        }

        return (PropertyTags.Read(this, reader, $"{Path}: {export.Name}", isMesh: GameClasses.Is(ClassOf(export), "StaticMesh")), reader);
    }

    private static string ReadName(PackageReader table)
    {
        string name = table.Text();
        table.Take(4);
        return name.Length <= MapLimits.ObjectNameLength
            ? name.Trim().Length > 0 ? BadFile.Printable(name) : "None"
            : throw table.Damaged($"a name is longer than {MapLimits.ObjectNameLength} characters");
    }

    private Export ReadExport(PackageReader table, int index)
    {
        int type = table.Index();
        table.Index();
        var export = new Export(index + 1, type, table.Int32(), Name(table), table.Int32(), table.Index());
        return export.Size > 0 ? export with { Offset = table.Index() } : export;
    }

    private (int Outer, string Name) Link(int reference) =>
        ExportAt(reference) is { } export ? (export.Outer, export.Name) : Entry(_imports, -(long)reference);

    private T Entry<T>(T[] table, long number) =>
        number <= table.Length ? table[number - 1] : throw BadFile.Whole(Path, $"the file is damaged: it refers to object {number} of {table.Length}.");

    private T[] Table<T>(PackageReader header, string part, int leastBytes, int mostBytes, Func<PackageReader, int, T> read)
    {
        int count = header.Int32(), offset = header.Int32();
        if ((uint)count > MapLimits.Actors)
        {
            throw BadFile.Whole(Path, $"{part} claims {(uint)count} entries, and the limit is {MapLimits.Actors}. The file may be damaged.");
        }

        long remaining = _stream.Length - offset;
        var table = remaining >= (long)count * leastBytes
            ? Bytes(offset, (int)Math.Min(remaining, Math.Min((long)count * mostBytes, MaxTableBytes)), part)
            : throw CutShort(part);
        return [.. Enumerable.Range(0, count).Select(index => read(table, index))];
    }

    private PackageReader Bytes(int offset, int size, string part)
    {
        if (offset < 0 || size < 0 || (long)offset + size > _stream.Length)
        {
            throw CutShort(part);
        }

        if ((_allowance -= size) < 0)
        {
            throw BadFile.Whole(Path, "the file is damaged: its objects overlap.");
        }

        var bytes = new byte[size];
        _stream.Position = offset;
        _stream.ReadExactly(bytes);
        return new PackageReader(bytes, Path, part);
    }

    private InvalidDataException CutShort(string part) => BadFile.Whole(Path, $"the file is cut short: {part} lies beyond its end. Copy it again.");
}

/// <summary>An object that a package holds. References count exports from 1 and imports from -1.</summary>
internal sealed record Export(int Reference, int Class, int Outer, string Name, int Flags, int Size)
{
    public int Offset { get; init; }
}
