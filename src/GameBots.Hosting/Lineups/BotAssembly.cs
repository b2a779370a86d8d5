using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;

namespace GameBots.Hosting;

/// <summary>A user's compiled bots. Each file has its own context, so two builds of one bot can meet in a match.</summary>
internal sealed class BotAssembly : AssemblyLoadContext
{
    private static readonly ConcurrentDictionary<string, Lazy<Type[]>> Loaded = new();

    private readonly AssemblyDependencyResolver _resolver;

    private BotAssembly(string path)
        : base(path)
    {
        _resolver = new(path);

        // Raised only for what the tool does not have, so the bot and the tool mean the same by Bot and ILogger.
        Resolving += (_, name) => _resolver.ResolveAssemblyToPath(name) is { } found ? LoadFromAssemblyPath(found) : null;
    }

    public static IEnumerable<Type> BotsAmong(IEnumerable<Type> types) =>
        types.Where(type => type.IsSubclassOf(typeof(Bot)) && !type.IsAbstract && !type.ContainsGenericParameters);

    /// <summary>The bot of that class in the file; with no class given, its only bot.</summary>
    public static Type Find(string path, string? className)
    {
        var bots = Loaded.GetOrAdd(Path.GetFullPath(path), fullPath => new(() => Read(fullPath, path))).Value;
        var chosen = Array.FindAll(bots, type => className is null || className.Equals(type.Name, StringComparison.OrdinalIgnoreCase) || className == type.FullName);
        string Example(Type type) => $"{path}:{(bots.Count(other => other.Name == type.Name) > 1 ? type.FullName : type.Name)}";
        return (chosen, bots) switch
        {
            ([var only], _) => only,
            (_, []) => throw new CommandFailedException($"{path} holds no class that derives from Bot. Name the assembly that has your bot."),
            ([], _) => throw new UsageException($"{path} has no bot named {className}. Choose from {string.Join(", ", bots.Select(Example))}."),
            _ => throw new UsageException($"{path} holds several bots. Choose from {string.Join(", ", chosen.Select(Example))}."),
        };
    }

    protected override IntPtr LoadUnmanagedDll(string unmanagedDllName) =>
        _resolver.ResolveUnmanagedDllToPath(unmanagedDllName) is { } path ? LoadUnmanagedDllFromPath(path) : IntPtr.Zero;

    private static Type[] Read(string fullPath, string shownPath)
    {
        if (!File.Exists(fullPath))
        {
            throw new CommandFailedException($"{shownPath}: there is no such file. Build the bot, and give the path of its .dll.");
        }

        try
        {
            var types = new BotAssembly(fullPath).LoadFromAssemblyPath(fullPath).GetTypes();
            return [.. BotsAmong(types).OrderBy(type => type.FullName, StringComparer.Ordinal)];
        }
        catch (BadImageFormatException error)
        {
            throw new CommandFailedException($"{shownPath} is not a .NET assembly. Give the .dll that dotnet build wrote under bin.", error);
        }
        catch (ReflectionTypeLoadException error)
        {
            throw new CommandFailedException(
                $"{shownPath} needs something that is missing: {error.LoaderExceptions[0]?.Message.Trim()} " +
                $"Build it against GameBots {CommandRunner.Version}, with its dependencies beside it.",
                error);
        }
    }
}
