using System.IO.Hashing;
using System.Text;
using GameBots.Geometry;
using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>Hashes everything that a loaded map depends on. That includes our own code, so no release uses what another built.</summary>
internal sealed class MapKey
{
    private readonly XxHash128 _hash = new();

    public MapKey()
    {
        foreach (var type in (ReadOnlySpan<Type>)[typeof(MapKey), typeof(LevelGeometry), typeof(NavGraph)])
        {
            _hash.Append(type.Module.ModuleVersionId.ToByteArray());
        }
    }

    public MapKey Add(string text)
    {
        _hash.Append(Encoding.UTF8.GetBytes($"{text}\0"));
        return this;
    }

    public MapKey Add(MapFiles files)
    {
        foreach (var kind in files.Present)
        {
            using var stream = BoundedFile.Open(files[kind]!, MapFiles.MaxBytesOf(kind));
            Add(MapFiles.ExtensionOf(kind));

            // A device or a pipe has no length and perhaps no end; its reader will refuse it or read it within the limit.
            if (stream.CanSeek && stream.Length > 0)
            {
                _hash.Append(new BufferedStream(stream, 64 * 1024));
            }
            else
            {
                Add(Guid.NewGuid().ToString());
            }
        }

        return this;
    }

    public override string ToString() => Convert.ToHexStringLower(_hash.GetCurrentHash());
}
