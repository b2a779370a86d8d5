using System.Globalization;
using GameBots.Fuzz;

var target = Target.All.FirstOrDefault(target => target.Name == args.FirstOrDefault());
switch (args)
{
    case [_] when target is not null:
        return Supervisor.Run(target, TimeSpan.FromMinutes(10));
    case [_, "--seconds", var text] when target is not null && int.TryParse(text, CultureInfo.InvariantCulture, out int seconds) && seconds > 0:
        return Supervisor.Run(target, TimeSpan.FromSeconds(seconds));
    case [_, "--replay", .. var files] when target is not null && files.Length > 0 && files.All(File.Exists):
        return Replay(target, files);
    case [_, Worker.Flag, var ticks] when target is not null:
        new Worker(target).RunUntil(new DateTime(long.Parse(ticks, CultureInfo.InvariantCulture), DateTimeKind.Utc));
        return 0;
    default:
        Console.Error.WriteLine("Usage: dotnet run --project tests/GameBots.Fuzz -- TARGET [--seconds N | --replay FILE...]");
        Console.Error.WriteLine($"Targets: {string.Join(", ", Target.All.Select(known => known.Name))}");
        return 2;
}

// On the assemblies as built, so that a stack trace has its line numbers.
static int Replay(Target target, string[] files)
{
    int status = 0;
    foreach (string file in files)
    {
        var fault = target.FaultOf(File.ReadAllBytes(file));
        Console.WriteLine($"{file}: {fault?.ToString() ?? "no fault"}");
        status = fault is null ? status : 1;
    }

    return status;
}
