BEGIN TRANSACTION;
CREATE TABLE attempts (course TEXT, exercise TEXT, question TEXT, time REAL, answer TEXT,
       status TEXT, score REAL, credit REAL, skills TEXT, slips TEXT, numbers TEXT);
INSERT INTO "attempts" VALUES('','speed','speed',1.79775062769595694541e+09,'8.68 ± 0.06 m/s','correct',1.0,1.0,'["weakest-link"]','[]','{}');
CREATE TABLE settings (course TEXT, name TEXT, value TEXT, PRIMARY KEY (course, name));
INSERT INTO "settings" VALUES('','sitting','{"exercise": "speed", "written": {"D": "100.00 \u00b1 0.05 m", "T": "11.52 \u00b1 0.08 s"}, "numbers": {}, "practice": false, "preference": {"method": "", "rounding": ""}, "part": 0, "works": [{"answer": "8.68 \u00b1 0.06 m/s", "misses": 0, "hints": 0, "step_hints": 0, "steps": false, "step": 0, "rung": 0, "slopes": null, "revealed": false, "right": true}]}');
CREATE TABLE standing (course TEXT, exercise TEXT, status TEXT, PRIMARY KEY (course, exercise));
INSERT INTO "standing" VALUES('','speed','solved');
COMMIT;
PRAGMA user_version = 1;
