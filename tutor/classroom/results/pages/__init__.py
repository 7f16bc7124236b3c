"""What people read once a class is marked: each student's feedback, and the class report."""
