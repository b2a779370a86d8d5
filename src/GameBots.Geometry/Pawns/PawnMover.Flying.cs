namespace GameBots.Geometry;

internal sealed partial class PawnMover
{
    // Near geometry an arc is flown as stairs no longer than this, which bounds how far it strays from the curve.
    private const float LongestFlightPart = 6;

    // Nobody stands on another's head: a pawn that comes down on one slips off at this speed.
    private const float SlipSpeed = 125;

    /// <returns>The seconds left after a landing.</returns>
    private float Fly(ref PawnState pawn, Vector2 direction, float runSpeed, float seconds, ReadOnlySpan<Obstacle> obstacles, ref StepResult result)
    {
        var across = pawn.Velocity.AsVector2();
        across = Capped(across + direction * (physics.Acceleration * physics.AirControl * seconds), MathF.Max(runSpeed, across.Length()));
        var velocity = new Vector3(across, pawn.Velocity.Z);
        float half = HalfHeightOf(pawn), distance = (velocity.Length() + physics.Gravity * seconds) * seconds;
        if (TryFlyFreely(ref pawn, velocity, seconds, obstacles))
        {
            return 0;
        }

        Gather(pawn.Location, distance, -half - distance, half + distance, obstacles);
        int parts = PartsOf(distance, LongestFlightPart);
        var flight = new Flight { Velocity = velocity, HalfHeight = half, Floor = Contact.None };
        float part = seconds / parts;
        for (int i = 0; i < parts && !flight.Floor.Exists; i++)
        {
            float rise = (flight.Velocity.Z - physics.Gravity * part / 2) * part;
            flight.Velocity.Z -= physics.Gravity * part;
            seconds = part * (parts - 1 - i);
            if (rise > 0)
            {
                Ascend(ref flight, rise, ref result);
                FlyAcross(ref flight, part, ref result);
            }
            else
            {
                FlyAcross(ref flight, part, ref result);
                Descend(ref flight, -rise, ref result);
            }
        }

        pawn.Location += new Vector3(flight.Position, flight.Height);
        pawn.Velocity = flight.Velocity;
        if (!flight.Floor.Exists)
        {
            return 0;
        }

        (result.Landed, result.LandingSpeed) = (true, MathF.Max(0, -flight.Velocity.Z));
        pawn.Velocity = new Vector3(flight.Velocity.AsVector2() * (pawn.IsDodging ? physics.DodgeLandingFactor : 1), 0);
        pawn.IsDodging = false;
        StandOn(ref pawn, flight.Floor, obstacles);
        return seconds;
    }

    private bool TryFlyFreely(ref PawnState pawn, Vector3 velocity, float seconds, ReadOnlySpan<Obstacle> obstacles)
    {
        var way = (velocity - new Vector3(0, 0, physics.Gravity * seconds / 2)) * seconds;
        float half = HalfHeightOf(pawn), lowest = MathF.Min(0, way.Z) - half, highest = MathF.Max(0, velocity.Z * seconds) + half;
        GatherAlong(pawn.Location, way.AsVector2(), lowest, highest, obstacles);
        if (_surroundings.MayTouch(way.AsVector2(), physics.Radius, way.Z > 1 ? lowest + Tolerance.Inset : lowest, highest))
        {
            return false;
        }

        pawn.Location += way;
        pawn.Velocity = velocity with { Z = velocity.Z - physics.Gravity * seconds };
        return true;
    }

    private void FlyAcross(ref Flight flight, float seconds, ref StepResult result)
    {
        var way = flight.Velocity.AsVector2() * seconds;
        CutForFlight(flight);
        var start = Section.PushOut(flight.Position, physics.Radius);
        flight.Position = Section.Slide(start, way, physics.Radius, out var wall);
        if (!wall.Exists)
        {
            return;
        }

        if (wall.NormalZ >= physics.WalkableNormalZ)
        {
            // The feet met a ramp.
            Land(ref flight, _surroundings.FindFloor(flight.Position, physics.Radius, flight.Feet - 1, flight.Feet + 1));
            return;
        }

        result.Record(wall);
        if (MathF.Abs(wall.NormalZ) > 0.01f)
        {
            flight.Deflect(wall.SurfaceNormal);
        }
        else
        {
            flight.Velocity = new Vector3((flight.Position - start) / seconds, flight.Velocity.Z);
        }
    }

    private void Ascend(ref Flight flight, float rise, ref StepResult result)
    {
        float head = flight.Head, ceiling = _surroundings.FindCeiling(flight.Position, physics.Radius, flight.Height, head + rise);
        foreach (ref readonly var other in _surroundings.Cylinders)
        {
            float underside = other.Location.Z - other.HalfHeight;
            if (IsInLine(flight.Position, other) && underside >= head - Tolerance.Inset && underside < ceiling)
            {
                (ceiling, result.BumpedId) = (underside, other.Id);
            }
        }

        if (ceiling >= head + rise)
        {
            flight.Height += rise;
            return;
        }

        // A leaning wall or a sloping roof turns the pawn aside; a flat ceiling stops its rise.
        var normal = _surroundings.CeilingNormal(flight.Position, physics.Radius, ceiling);
        flight.Height += MathF.Max(0, ceiling - head);
        flight.Deflect(normal);
        if (!result.HitWall && result.BumpedId == 0)
        {
            (result.HitWall, result.WallNormal) = (true, normal);
        }
    }

    private void Descend(ref Flight flight, float drop, ref StepResult result)
    {
        foreach (ref readonly var other in _surroundings.Cylinders)
        {
            float gap = flight.Feet - other.Location.Z - other.HalfHeight;
            if (IsInLine(flight.Position, other) && gap >= -Tolerance.Inset && gap < drop)
            {
                var away = Flatten(new Vector3(flight.Position - other.Location.AsVector2(), 0));
                (drop, result.BumpedId) = (MathF.Max(0, gap), other.Id);
                flight.Velocity = new Vector3((away == Vector2.Zero ? Vector2.UnitX : away) * SlipSpeed, 0);
            }
        }

        var firstSlope = Vector3.Zero;
        float start = flight.Height, wanted = drop;
        for (int slide = 0; slide < 3 && !flight.Floor.Exists; slide++)
        {
            // Up to the centre, since a lift may have risen into the pawn.
            var floor = _surroundings.FindFloor(flight.Position, physics.Radius, flight.Feet - drop, flight.Height);
            if (!floor.Exists)
            {
                flight.Height -= drop;
                return;
            }

            if (floor.Normal.Z >= physics.WalkableNormalZ)
            {
                float fallen = flight.Feet - floor.Height, speedSquared = flight.Velocity.Z * flight.Velocity.Z;
                flight.Velocity.Z = -MathF.Sqrt(MathF.Max(0, speedSquared - 2 * physics.Gravity * (drop - fallen)));
                Land(ref flight, floor);
                return;
            }

            float free = MathF.Max(0, flight.Feet - floor.Height), tilt = floor.Normal.AsVector2().Length();
            flight.Height -= free;
            result.Record(new WallContact(0, Flatten(floor.Normal), floor.Normal.Z, floor.Owner, IsPawn: false));
            flight.Deflect(floor.Normal);
            firstSlope = slide == 0 ? floor.Normal : firstSlope;

            // The rest of the drop, turned along the slope.
            var way = Flatten(floor.Normal) * ((drop - free) * floor.Normal.Z * tilt + Tolerance.Skin);
            drop = (drop - free) * tilt * tilt;
            CutForFlight(flight);
            flight.Position = Section.Slide(flight.Position, way, physics.Radius, out var wall);
            bool isOpposed = wall.Exists || Vector2.Dot(firstSlope.AsVector2(), floor.Normal.AsVector2()) < 0;
            if (slide == 2 && isOpposed && start - flight.Height < 0.05f * wanted)
            {
                // Wedged in a ditch between slopes. The game lets a pawn stand there, and so jump out.
                flight.Floor = floor with { Normal = Vector3.UnitZ };
            }
        }
    }

    private static void Land(ref Flight flight, Contact floor)
    {
        if (floor.Exists)
        {
            flight.Floor = floor;
            flight.Height = floor.Height + flight.HalfHeight;
        }
    }

    private bool IsInLine(Vector2 position, in Obstacle cylinder) =>
        Vector2.Distance(position, cylinder.Location.AsVector2()) < physics.Radius + cylinder.Radius - Tolerance.Inset;

    private void CutForFlight(in Flight flight) =>
        Section.Cut(flight.Feet + Tolerance.Inset, flight.Feet + Tolerance.Inset, flight.Head - Tolerance.Inset);

    /// <summary>A pawn in the air during one step, relative to where the step began.</summary>
    private struct Flight
    {
        public Vector2 Position;
        public float Height;
        public float HalfHeight;
        public Vector3 Velocity;
        public Contact Floor;

        public readonly float Feet => Height - HalfHeight;

        public readonly float Head => Height + HalfHeight;

        public void Deflect(Vector3 normal) => Velocity -= normal * MathF.Min(0, Vector3.Dot(Velocity, normal));
    }
}
