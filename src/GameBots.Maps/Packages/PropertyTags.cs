namespace GameBots.Maps;

/// <summary>Reads the tagged values that start every object. A tag states its size, so what is not understood is stepped over.</summary>
internal static class PropertyTags
{
    private const int MaxValues = 10_000;

    private enum TagType
    {
        Byte = 1,
        Integer = 2,
        Flag = 3,
        Number = 4,
        Reference = 5,
        Name = 6,
        Class = 8,
        Array = 9,
        Struct = 10,
        Text = 13,
    }

    public static Properties Read(Package package, PackageReader reader, string where, bool isNested = false, bool isMesh = false)
    {
        var values = new Properties(where);
        for (string name; !GameClasses.Is(name = package.Name(reader), "None");)
        {
            int info = reader.Byte();
            var type = (TagType)(info & 15);
            bool highBit = (info & 0x80) != 0;
            string? structName = type == TagType.Struct ? package.Name(reader) : null;
            int size = ((info >> 4) & 7) switch { 0 => 1, 1 => 2, 2 => 4, 3 => 12, 4 => 16, 5 => reader.Byte(), 6 => reader.UInt16(), _ => reader.Int32() };
            if (values.Count > MaxValues)
            {
                throw reader.Damaged($"it has more than {MaxValues} values");
            }

            if (type == TagType.Flag)
            {
                values.Set(name, highBit ? "True" : "False");
                continue;
            }

            string key = Properties.KeyOf(name, highBit ? ArrayIndex(reader) : 0);
            var data = reader.Slice(size);
            if (type == TagType.Array && !isNested)
            {
                ReadArray(package, data, name, isMesh, where, values);
            }
            else if ((structName is null ? Simple(package, data, type) : Struct(package, data, structName, where, isNested)) is { } value)
            {
                values.Set(key, value);
            }
        }

        return values;
    }

    private static int ArrayIndex(PackageReader reader)
    {
        int first = reader.Byte();
        return first < 0x80 ? first
            : first < 0xC0 ? ((first & 0x3F) << 8) | reader.Byte()
            : ((first & 0x3F) << 24) | (reader.Byte() << 16) | (reader.Byte() << 8) | reader.Byte();
    }

    private static object? Simple(Package package, PackageReader data, TagType type) => type switch
    {
        TagType.Byte => (double)data.Byte(),
        TagType.Integer => (double)data.Int32(),
        TagType.Number => (double)data.Single(),
        TagType.Reference or TagType.Class => package.PathOf(data.Index()),
        TagType.Name => package.Name(data),
        TagType.Text => data.Text(),
        _ => null,
    };

    private static Properties? Struct(Package package, PackageReader data, string structName, string where, bool isNested)
    {
        bool isVector = GameClasses.Is(structName, "Vector");
        if (!isVector && !GameClasses.Is(structName, "Rotator"))
        {
            return GameClasses.Is(structName, "Scale") && !isNested ? Read(package, data, where, isNested: true) : null;
        }

        var members = new Properties(where);
        foreach (string member in isVector ? (ReadOnlySpan<string>)["X", "Y", "Z"] : ["Pitch", "Yaw", "Roll"])
        {
            members.Set(member, isVector ? data.Single() : (double)data.Int32());
        }

        return members;
    }

    // A tag does not tell the type of an array's elements, so the arrays that matter are known by name and owner.
    private static void ReadArray(Package package, PackageReader data, string name, bool isMesh, string where, Properties values)
    {
        bool isPaths = GameClasses.Is(name, "PathList");
        if (isPaths || (isMesh && GameClasses.Is(name, "Materials")))
        {
            for (int i = 0, count = Math.Min(data.Count(1), MaxValues); i < count; i++)
            {
                values.Set(Properties.KeyOf(name, i), isPaths ? package.PathOf(data.Index()) : Read(package, data, where, isNested: true));
            }
        }
        else if (name.EndsWith("Bitmap", StringComparison.OrdinalIgnoreCase))
        {
            values.Set(name, data.Take(data.Count(4) * 4).ToArray());
        }
    }
}
