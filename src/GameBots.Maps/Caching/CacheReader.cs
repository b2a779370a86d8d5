using System.Runtime.InteropServices;
using GameBots.Geometry;
using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>
/// Reads what <see cref="CacheWriter"/> of the same build wrote, once its checksum has held. A cached load is mostly
/// the compiling of its own code, so this is plain binary with the ray tree in it: JSON and a new tree took three times as long.
/// </summary>
internal sealed class CacheReader(Stream stream) : BinaryReader(stream)
{
    public (MapContent Content, LevelGeometry Geometry) ReadMap()
    {
        var triangles = new Triangles(ReadArray<Vector3>(), ReadArray<int>());
        var bounds = new Box(ReadVector(), ReadVector());
        var tree = new TriangleTree(ReadInt32(), ReadSingle());
        BaseStream.ReadExactly(MemoryMarshal.AsBytes(tree.Rows[..tree.Size]));
        var content = new MapContent
        {
            Geometry = triangles,
            Mesh = ReadBoolean() ? new NavMeshFile(ReadArray<Vector3>(), ReadList(ReadArray<int>)) : null,
            Graph = ReadGraph(),
            MeshLinks = ReadGraph(),
            Facts = ReadFacts(),
            Omissions = ReadList(ReadString),
        };
        return (content, new LevelGeometry(triangles.Vertices, triangles.Indices, bounds, tree));
    }

    private LevelGraph? ReadGraph() => ReadBoolean() ? new LevelGraph(ReadList(ReadPoint), ReadList(ReadLink), ReadBoolean()) : null;

    private LevelPoint ReadPoint() => new(ReadString(), ReadVector(), ReadString())
    {
        Rotation = new Rotator(ReadInt32(), ReadInt32(), ReadInt32()),
        Team = OptionalInteger(),
        Item = ReadBoolean() ? new LevelItem(ReadString(), ReadVector(), ReadString(), OptionalText()) : null,
        NeededJump = OptionalVector(),
        ForceDoubleJump = ReadBoolean(),
        OnlyTranslocator = ReadBoolean(),
        LiftTag = OptionalText(),
        LiftOffset = OptionalVector(),
        Mover = ReadBoolean() ? ReadMover() : null,
        IsLiftJumpExit = ReadBoolean(),
        NoDoubleJump = ReadBoolean(),
    };

    private LevelLink ReadLink() => new(ReadString(), ReadString())
    {
        Flags = (NavLinkFlags?)OptionalInteger(),
        Distance = OptionalInteger(),
        CollisionRadius = OptionalInteger(),
        CollisionHeight = OptionalInteger(),
        MaxLandingVelocity = OptionalInteger(),
        IsForced = ReadBoolean(),
        NeededJump = OptionalVector(),
        ForceDoubleJump = ReadBoolean(),
    };

    private LevelMover ReadMover() => new()
    {
        Id = ReadString(),
        Class = ReadString(),
        Location = ReadVector(),
        KeyOffsets = ReadArray<Vector3>(),
        MoveTime = ReadSingle(),
        StayOpenTime = ReadSingle(),
        DelayTime = ReadSingle(),
        State = ReadString(),
        Vertices = ReadArray<Vector3>(),
        Indices = ReadArray<int>(),
        Triggers = ReadList(() => new MoverTrigger(ReadVector(), ReadSingle(), ReadSingle())),
    };

    private LevelFacts ReadFacts() => new()
    {
        Starts = ReadList(() => new StartSpot(ReadString(), ReadVector(), ReadInt32(), ReadInt32())),
        Items = ReadList(() => new ItemSpot(ReadString(), ReadVector(), OptionalText(), OptionalText())),
        Flags = ReadList(() => new FlagSpot(ReadString(), ReadVector(), ReadInt32())),
        Movers = ReadList(ReadMover),
        JumpPads = ReadList(() => new LevelJumpPad(ReadString(), ReadVector(), ReadString(), ReadVector())),
        Teleporters = ReadList(() => new LevelTeleporter(ReadString(), ReadVector(), ReadString(), ReadVector(), ReadInt32())),
        Hazards = ReadList(() => new Hazard(ReadString(), (HazardKind)ReadInt32(), ReadSingle(), ReadArray<Vector3>(), ReadArray<int>())),
        KillZ = ReadBoolean() ? ReadSingle() : null,
    };

    private Vector3 ReadVector() => new(ReadSingle(), ReadSingle(), ReadSingle());

    private string? OptionalText() => ReadBoolean() ? ReadString() : null;

    private int? OptionalInteger() => ReadBoolean() ? ReadInt32() : null;

    private Vector3? OptionalVector() => ReadBoolean() ? ReadVector() : null;

    private T[] ReadList<T>(Func<T> read)
    {
        var values = new T[ReadInt32()];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = read();
        }

        return values;
    }

    private T[] ReadArray<T>()
        where T : unmanaged
    {
        var values = new T[ReadInt32()];
        BaseStream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }
}
