using GameBots.Navigating;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots;

public sealed partial class Navigator
{
    /// <summary>The links on which this bot and its teammates in this process have failed at least twice more than they have since succeeded.</summary>
    public IEnumerable<NavLink> FailingLinks => Memory.Failures.Where(failure => failure.Failures > 1).Select(failure => failure.Link);

    /// <summary>
    /// Adds <see cref="FailingLinks"/> to the map's corrections file as links to avoid, so that later matches start out knowing them.
    /// All that is in the file is kept. A replay writes nothing.
    /// </summary>
    /// <param name="path">The file. Defaults to <c>MapName.links.txt</c> beside the map's files, which is the one that bots read.</param>
    /// <returns>How many links were added.</returns>
    /// <exception cref="InvalidOperationException">No path is given, and there is no maps folder.</exception>
    /// <exception cref="InvalidDataException">The file is there, and is not a corrections file.</exception>
    public int SaveFailingLinks(string? path = null)
    {
        if (_context.IsReplay)
        {
            return 0;
        }

        string mapName = _context.World.Game.MapName;
        path ??= _context.Services.GetRequiredService<MapLibrary>().CorrectionsPath(mapName)
            ?? throw new InvalidOperationException("This map has no folder to save the links in. Give a path, or set GameBots:MapsFolder.");
        return LinkCorrections.AddAvoided(path, mapName, FailingLinks);
    }
}
