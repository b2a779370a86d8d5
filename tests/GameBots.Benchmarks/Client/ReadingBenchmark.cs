using System.Diagnostics;
using System.Globalization;
using System.Text;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Benchmarks;

internal sealed class ReadingBenchmark : IBenchmark
{
    private const int Batches = 2000;
    private const int Passes = 60;

    // What a socket read typically brings.
    private const int PacketBytes = 4096;

    public string Name => "reading";

    public string Description => "Batches into the world model, beside a plain Split and dictionary parser";

    public void Run(string[] arguments)
    {
        string text = string.Concat(Enumerable.Range(0, Batches).SelectMany(Batch).Select(line => line + "\r\n"));
        byte[] bytes = Encoding.Latin1.GetBytes(text);
        int lines = text.Count(letter => letter == '\n');

        using var services = new ServiceCollection().AddBot<Still>().BuildServiceProvider();
        var runner = services.GetRequiredService<BotRoster>().Runners[0];
        using var session = runner.StartReplay(runner.NextStart());
        session.Receive(Encoding.Latin1.GetBytes(string.Concat(Handshake().Select(line => line + "\r\n"))));
        void Ours()
        {
            for (int start = 0; start < bytes.Length; start += PacketBytes)
            {
                session.Receive(bytes.AsSpan(start, Math.Min(PacketBytes, bytes.Length - start)));
                session.Act();
                session.ClearOutput();
            }
        }

        var plainWorld = new Dictionary<string, Dictionary<string, object>>();
        (string Name, Action Read)[] readers = [("GameBots", Ours), ("Split and dictionary", () => ReadPlainly(bytes, plainWorld))];
        var best = readers.Select(_ => (Seconds: double.MaxValue, Bytes: 0L)).ToArray();
        for (int pass = 0; pass < Passes; pass++)
        {
            for (int i = 0; i < readers.Length; i++)
            {
                long allocated = GC.GetAllocatedBytesForCurrentThread();
                long start = Stopwatch.GetTimestamp();
                readers[i].Read();
                best[i] = (Math.Min(best[i].Seconds, Stopwatch.GetElapsedTime(start).TotalSeconds), GC.GetAllocatedBytesForCurrentThread() - allocated);
            }
        }

        if (runner.Totals.Errors > 0 || session.World.VisiblePlayers.Count != 3 || (Vector3)plainWorld["UPD"]["Loc"] != session.World.Self.Location)
        {
            throw new InvalidOperationException("The two readers disagree.");
        }

        Console.WriteLine($"{lines:N0} lines of {bytes.Length / lines} bytes on average, the fastest of {Passes} passes.\n");
        Console.WriteLine("| Reader | Million lines a second | Against plain | Bytes allocated a tick |\n| --- | --- | --- | --- |");
        for (int i = 0; i < readers.Length; i++)
        {
            Console.WriteLine($"| {readers[i].Name} | {lines / best[i].Seconds / 1e6:F2} | {best[1].Seconds / best[i].Seconds:F1} | {(double)best[i].Bytes / Batches:N0} |");
        }
    }

    private static void ReadPlainly(byte[] bytes, Dictionary<string, Dictionary<string, object>> world)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), Encoding.Latin1);
        while (reader.ReadLine() is { } line)
        {
            string[] parts = line.TrimEnd('}').Split(" {", 2);
            var attributes = new Dictionary<string, object>();
            foreach (string attribute in parts[1].Split("} {"))
            {
                string[] pair = attribute.Split(' ', 2);
                attributes[pair[0]] = pair[1].Split(',') is [var x, var y, var z] ? new Vector3(Number(x), Number(y), Number(z))
                    : char.IsAsciiDigit(pair[1][0]) ? Number(pair[1]) : pair[1];
            }

            world[(string)attributes.GetValueOrDefault("Id", parts[0])] = attributes;
        }

        static float Number(string text) => float.Parse(text, CultureInfo.InvariantCulture);
    }

    private static IEnumerable<string> Handshake() =>
    [
        .. Enumerable.Range(0, 6).Select(item => $"NAV {{Id DM-Bench.InventorySpot{item}}} {{Location 1.00,2.00,3.00}} {{Visible false}} {{InvSpot True}} {{Item DM-Bench.xHealthCharger{item}}}"),
        .. Enumerable.Range(0, 6).Select(item => $"INV {{Id DM-Bench.xHealthCharger{item}}} {{Location 1.00,2.00,3.00}} {{Amount 25}} {{Dropped False}} {{Type XPickups.HealthPack}} {{Visible false}}"),
        "INITED {BotId DM-Bench.ObservedRemoteBot0}",
    ];

    /// <summary>A busy moment in the real server's shapes: three players, six items and their spots, a rocket, and five updates.</summary>
    private static IEnumerable<string> Batch(int number)
    {
        var random = new Random(number);
        string Point(int size = 4000) => string.Join(',', Enumerable.Range(0, 3).Select(_ => $"{(random.NextDouble() - 0.5) * size:F2}"));
        string Facing() => $"{random.Next(256) * 257},{random.Next(65536)},0";

        yield return $"BEG {{Time {100 + (number * 0.25):F2}}}";
        yield return $"SLF {{Id SELF_DM-Bench.ObservedRemoteBot0}} {{BotId DM-Bench.ObservedRemoteBot0}} {{Vehicle False}} {{Location {Point()}}} {{Rotation {Facing()}}} "
            + $"{{Velocity {Point(800)}}} {{Name Hunter}} {{Team 255}} {{Health 100}} {{Weapon DM-Bench.AssaultRifle}} {{Shooting False}} {{Armor 0}} {{SmallArmor 0}} "
            + $"{{Adrenaline 0}} {{Crouched False}} {{Walking False}} {{FloorLocation {Point()}}} {{FloorNormal 0.00,0.00,1.00}} {{Combo None}} {{UDamageTime 0.00}} "
            + "{PrimaryAmmo 100} {SecondaryAmmo 4} {AltFiring False}";
        for (int player = 1; player <= 3; player++)
        {
            yield return $"PLR {{Id DM-Bench.ObservedRemoteBot{player}}} {{Spectator False}} {{Rotation {Facing()}}} {{Location {Point()}}} {{Velocity {Point(800)}}} "
                + $"{{Name Greedy{player}}} {{Team 255}} {{Crouched False}} {{Weapon XWeapons.AssaultRifle}} {{Firing 1}}";
        }

        for (int item = 0; item < 6; item++)
        {
            yield return $"INV {{Id DM-Bench.xHealthCharger{item}}} {{Location {Point()}}} {{Amount 25}} {{Visible True}} {{Dropped False}} {{Type XPickups.HealthPack}}";
        }

        yield return $"PRJ {{Id DM-Bench.RocketProjProID12}} {{ImpactTime 0.35}} {{Direction -0.80,-0.60,0.00}} {{Speed 1350.00}} {{Velocity {Point(2000)}}} "
            + $"{{Location {Point()}}} {{Origin {Point()}}} {{DamageRadius 220.00}} {{Type XWeapons.RocketProj}}";
        for (int item = 0; item < 6; item++)
        {
            yield return $"NAV {{Id DM-Bench.InventorySpot{item}}} {{Visible True}} {{ItemSpawned True}}";
        }

        yield return $"END {{Time {100 + (number * 0.25):F2}}}";
        for (int update = 0; update < 5; update++)
        {
            yield return $"UPD {{Loc {Point()}}} {{Rot {Facing()}}} {{Vel {Point(800)}}}";
        }
    }

    private sealed class Still : Bot;
}
