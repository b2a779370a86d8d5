using System.Runtime.InteropServices;
using GameBots.Geometry;

namespace GameBots.Maps;

/// <summary>Writes a map as plain binary, in the order that <see cref="CacheReader"/> reads it.</summary>
internal sealed class CacheWriter(Stream stream) : BinaryWriter(stream)
{
    public void WriteMap(MapContent map, LevelGeometry geometry)
    {
        WriteArray(geometry.Vertices);
        WriteArray(geometry.Indices);
        Write(geometry.Bounds.Min);
        Write(geometry.Bounds.Max);
        Write(geometry.Tree.Size);
        Write(geometry.Tree.Reach);
        Write(MemoryMarshal.AsBytes(geometry.Tree.Rows[..geometry.Tree.Size]));
        WriteOptional(map.Mesh, mesh =>
        {
            WriteArray<Vector3>(mesh.Vertices);
            WriteList(mesh.Polygons, polygon => WriteArray<int>(polygon));
        });
        WriteOptional(map.Graph, Write);
        WriteOptional(map.MeshLinks, Write);
        Write(map.Facts);
        WriteList(map.Omissions, Write);
    }

    private void Write(LevelGraph graph)
    {
        WriteList(graph.Points, Write);
        WriteList(graph.Links, Write);
        Write(graph.IsComplete);
    }

    private void Write(LevelPoint point)
    {
        Write(point.Id);
        Write(point.Location);
        Write(point.Class);
        Write(point.Rotation.Pitch);
        Write(point.Rotation.Yaw);
        Write(point.Rotation.Roll);
        WriteOptional(point.Team);
        WriteOptional(point.Item, item =>
        {
            Write(item.Id);
            Write(item.Location);
            Write(item.Class);
            WriteOptional(item.Gives, Write);
        });
        WriteOptional(point.NeededJump);
        Write(point.ForceDoubleJump);
        Write(point.OnlyTranslocator);
        WriteOptional(point.LiftTag, Write);
        WriteOptional(point.LiftOffset);
        WriteOptional(point.Mover, Write);
        Write(point.IsLiftJumpExit);
        Write(point.NoDoubleJump);
    }

    private void Write(LevelLink link)
    {
        Write(link.From);
        Write(link.To);
        WriteOptional((int?)link.Flags);
        WriteOptional(link.Distance);
        WriteOptional(link.CollisionRadius);
        WriteOptional(link.CollisionHeight);
        WriteOptional(link.MaxLandingVelocity);
        Write(link.IsForced);
        WriteOptional(link.NeededJump);
        Write(link.ForceDoubleJump);
    }

    private void Write(LevelMover mover)
    {
        Write(mover.Id);
        Write(mover.Class);
        Write(mover.Location);
        WriteArray<Vector3>([.. mover.KeyOffsets]);
        Write(mover.MoveTime);
        Write(mover.StayOpenTime);
        Write(mover.DelayTime);
        Write(mover.State);
        WriteArray<Vector3>(mover.Vertices);
        WriteArray<int>(mover.Indices);
        WriteList(mover.Triggers, trigger =>
        {
            Write(trigger.Location);
            Write(trigger.Radius);
            Write(trigger.HalfHeight);
        });
    }

    private void Write(LevelFacts facts)
    {
        WriteList(facts.Starts, start =>
        {
            Write(start.NavPointId, start.Location);
            Write(start.Yaw);
            Write(start.Team);
        });
        WriteList(facts.Items, item =>
        {
            Write(item.NavPointId, item.Location);
            WriteOptional(item.ItemId, Write);
            WriteOptional(item.PickupClass, Write);
        });
        WriteList(facts.Flags, flag =>
        {
            Write(flag.NavPointId, flag.Location);
            Write(flag.Team);
        });
        WriteList(facts.Movers, Write);
        WriteList(facts.JumpPads, pad =>
        {
            Write(pad.NavPointId, pad.Location);
            Write(pad.TargetId, pad.Velocity);
        });
        WriteList(facts.Teleporters, entry =>
        {
            Write(entry.NavPointId, entry.Location);
            Write(entry.DestinationId, entry.Destination);
            Write(entry.Yaw);
        });
        WriteList(facts.Hazards, hazard =>
        {
            Write(hazard.Name);
            Write((int)hazard.Kind);
            Write(hazard.DamagePerSecond);
            WriteArray<Vector3>(hazard.Vertices);
            WriteArray<int>(hazard.Indices);
        });
        Write(facts.KillZ.HasValue);
        Write(facts.KillZ is { } killZ ? BitConverter.GetBytes(killZ) : []);
    }

    private void Write(string id, Vector3 vector)
    {
        Write(id);
        Write(vector);
    }

    private void Write(Vector3 vector) => Write(MemoryMarshal.AsBytes([vector]));

    private void WriteOptional(int? value)
    {
        Write(value.HasValue);
        Write(value is { } number ? BitConverter.GetBytes(number) : []);
    }

    private void WriteOptional(Vector3? value)
    {
        Write(value.HasValue);
        Write(value is { } vector ? MemoryMarshal.AsBytes([vector]) : []);
    }

    private void WriteOptional<T>(T? value, Action<T> write)
        where T : class
    {
        Write(value is not null);
        if (value is not null)
        {
            write(value);
        }
    }

    private void WriteList<T>(IReadOnlyList<T> values, Action<T> write)
    {
        Write(values.Count);
        foreach (var value in values)
        {
            write(value);
        }
    }

    private void WriteArray<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        Write(values.Length);
        Write(MemoryMarshal.AsBytes(values));
    }
}
