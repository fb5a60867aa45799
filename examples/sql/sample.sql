-- Mean radii, and distances from the Sun in astronomical units, rounded.
CREATE TABLE planets (
  name TEXT PRIMARY KEY,
  kind TEXT NOT NULL,
  radius_km INTEGER,
  distance_au REAL,
  japanese TEXT
);
INSERT INTO planets VALUES
  ('Mercury', 'rocky', 2440, 0.39, '水星'),
  ('Venus', 'rocky', 6052, 0.72, '金星'),
  ('Earth', 'rocky', 6371, 1.0, '地球'),
  ('Mars', 'rocky', 3390, 1.52, '火星'),
  ('Jupiter', 'gas giant', 69911, 5.2, '木星'),
  ('Saturn', 'gas giant', 58232, 9.5, '土星'),
  ('Uranus', 'ice giant', 25362, 19.2, '天王星'),
  ('Neptune', 'ice giant', 24622, 30.1, '海王星');

CREATE TABLE moons (
  name TEXT PRIMARY KEY,
  planet TEXT NOT NULL REFERENCES planets,
  radius_km INTEGER,
  discovered INTEGER
);
INSERT INTO moons VALUES
  ('Moon', 'Earth', 1737, NULL),
  ('Phobos', 'Mars', 11, 1877),
  ('Deimos', 'Mars', 6, 1877),
  ('Io', 'Jupiter', 1822, 1610),
  ('Europa', 'Jupiter', 1561, 1610),
  ('Ganymede', 'Jupiter', 2634, 1610),
  ('Callisto', 'Jupiter', 2410, 1610),
  ('Titan', 'Saturn', 2575, 1655),
  ('Enceladus', 'Saturn', 252, 1789),
  ('Titania', 'Uranus', 789, 1787),
  ('Oberon', 'Uranus', 761, 1787),
  ('Triton', 'Neptune', 1353, 1846);
