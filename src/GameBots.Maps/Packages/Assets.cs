namespace GameBots.Maps;

/// <summary>Finds the meshes and height maps that a level names. One that is missing or damaged costs only itself.</summary>
/// <param name="folder">Where other packages are.</param>
/// <param name="level">The level's own package. Text has none.</param>
internal sealed class Assets(GameFolder folder, Package? level = null) : IDisposable
{
    private const string NoPackage = "its package was not found";

    private readonly Dictionary<string, (Triangles? Mesh, string Cause)> _meshes = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Lazy<Package>> _packages = [];
    private readonly List<Stream> _streams = [];

    public static bool IsMissingPackage(string omission) => omission.Contains(NoPackage, StringComparison.Ordinal);

    /// <summary>The collision triangles of the static mesh at a path such as <c>Package.Group.Name</c>; or null, and why.</summary>
    public Triangles? FindMesh(string path, out string cause)
    {
        if (!_meshes.TryGetValue(path, out var found))
        {
            _meshes[path] = found = (Read(path, "StaticMesh", StaticMeshObject.Read, out string why), why);
        }

        cause = found.Cause;
        return found.Mesh;
    }

    public ushort[,]? FindHeights(string path, out string cause) => Read(path, "Texture", Terrain.ReadHeights, out cause);

    public void Dispose() => _streams.ForEach(stream => stream.Dispose());

    private T? Read<T>(string path, string className, Func<Package, Export, T> read, out string cause)
        where T : class
    {
        string[] parts = path.Split('.', 2);
        bool isOwn = GameClasses.Is(parts[0], "MyLevel");
        try
        {
            if ((isOwn ? level : Open(parts[0])) is not { } package)
            {
                cause = isOwn ? "it is stored in the level's package, and text does not hold it" : NoPackage;
                return null;
            }

            var export = package.Find(parts[^1], className);
            cause = export is null ? $"{Path.GetFileName(package.Path)} does not hold it" : "";
            return export is null ? null : read(package, export);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            cause = error.Message;
            return null;
        }
    }

    private Package? Open(string name)
    {
        if (folder.Find(name) is not { } path)
        {
            return null;
        }

        // Lazy remembers a failure too, so a bad file is tried once.
        _packages.TryAdd(path, new Lazy<Package>(() =>
        {
            _streams.Add(BoundedFile.Open(path, MapLimits.PackageBytes));
            return new Package(_streams[^1], path);
        }));
        return _packages[path].Value;
    }
}
